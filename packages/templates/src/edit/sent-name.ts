const SENT = /^(?:\w{1,40}\.)?gesso-([0-9a-f]{64})(\.\w+)?$/;

/** The name of an upload in a backend's input folder. It starts with the file's own `name`, as far as that is safe. */
export function sentName({
  name = "",
  sha256,
  extension,
}: {
  name?: string;
  sha256: string;
  extension: string;
}): string {
  const stem = name.replace(/\.[^.]*$/, "").normalize("NFKD");
  const slug = (stem.replace(/\p{M}/gu, "").match(/[a-z\d]+/gi) ?? []).join("_").toLowerCase().slice(0, 40);
  // Windows takes these for devices, whatever follows the dot.
  const start = slug.replace(/^(con|prn|aux|nul|com\d|lpt\d)$/, "$1_");
  return `${start && `${start}.`}gesso-${sha256}${extension}`;
}

/** The upload that a widget's value stands for, if `sentName` gave that value. */
export function readSentName(value: unknown): { sha256: string; extension: string } | undefined {
  const [, sha256, extension = ""] = (typeof value === "string" && SENT.exec(value)) || [];
  return sha256 ? { sha256, extension } : undefined;
}
