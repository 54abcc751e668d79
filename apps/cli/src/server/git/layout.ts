import type { Revision } from "@gesso/templates";

/** Where a revision's parts are in a commit, beside `ID.gesso.json`. */
export const PATHS = { prompt: "frozen/prompt.json", variables: "frozen/variables.json", source: "source" } as const;

/** How the name of a template file ends. */
export const TEMPLATE_SUFFIX = ".gesso.json";

/** What a commit's trailers say of the revision that it was exported from. */
export interface Trailers extends Pick<Revision, "author" | "time" | "message"> {
  revision: string;
  source?: string;
}

/** A name as Git can hold it. */
export function gitName(name: string): string {
  return name.replace(/[<>\p{Cc}]/gu, "").trim() || "Unknown";
}

/** A commit's message, with trailers for whatever Git would not keep exactly. */
export function withTrailers({ revision, author, time, message, source }: Trailers): string {
  const held = Buffer.from(message.replaceAll("\0", "")).toString();
  const quoted = {
    Author: author === Buffer.from(gitName(author)).toString() ? undefined : author,
    Message: held === message ? undefined : message,
    Source: source,
  };
  const more = Object.entries(quoted).flatMap(([key, text]) =>
    text === undefined ? [] : `Gesso-${key}: ${JSON.stringify(text)}\n`,
  );
  return `${held}\n\nGesso-Revision: ${revision}\nGesso-Time: ${time}\n${more.join("")}`;
}

/** Parts a commit's message from its trailers, if it has them. */
export function readTrailers(text: string, author: string): { message: string; trailers?: Trailers } {
  const found = /\n\nGesso-Revision: (\w{64})\nGesso-Time: ([\d-]{10}T[\d:.]{12}Z)\n((?:Gesso-\w+: "[^\n]*"\n)*)$/.exec(
    text,
  );
  if (!found) return { message: text.trim() };
  const [, revision = "", time = "", more = ""] = found;
  const message = text.slice(0, found.index);
  const quoted = (key: string): string | undefined => {
    const line = more.split("\n").find((each) => each.startsWith(`Gesso-${key}: `));
    try {
      return line && JSON.parse(line.slice(line.indexOf('"')));
    } catch {
      return undefined;
    }
  };
  const exact = { author: quoted("Author") ?? author, message: quoted("Message") ?? message, source: quoted("Source") };
  return { message, trailers: { revision, time, ...exact } };
}

/** The path of an imported file, with nothing in it that Git or a file system would take for more than a name. */
export function sourcePath(name: string): string {
  const safe = name.replace(/[^\w.-]+/g, "_").replace(/^\.|\.$|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/gi, "_");
  return `${PATHS.source}/${safe}`;
}

/** A ref's name in Git, which forbids some that Gesso takes, such as `a..b`, or `a/b` beside `a`. */
export function gitRefName(name: string, others: string[]): string {
  if (name === "HEAD") return "%48EAD";
  const isBad = /\.\.|\/[./]|\.lock(\/|$)|[./]$/.test(name) || others.some((other) => name.startsWith(`${other}/`));
  return isBad ? name.replaceAll(".", "%2E").replaceAll("/", "%2F") : name;
}

/** The name that `gitRefName` was given. */
export function gessoRefName(name: string): string {
  return name.replace(/%(2E|2F|48)/g, decodeURIComponent);
}

/** The files that come with an exported history's first commit. */
export function companionFiles(id: string): Record<string, string> {
  return {
    ".gitattributes": `*${TEMPLATE_SUFFIX} diff=gesso merge=gesso\n/frozen/** merge=gesso-keep linguist-generated\n/source/** merge=gesso-keep linguist-generated -text\n`,
    "README.md": `# ${id}

The history of a ComfyUI workflow, exported from Gesso.

| Path | Holds |
|---|---|
| \`${id}${TEMPLATE_SUFFIX}\` | the template: its graph, parameters, outputs and presets. This is the file to edit. |
| \`frozen/\` | the prompt that Gesso froze for the last revision made there |
| \`source/\` | the file that was pushed to make that revision |

The tags \`v1\`, \`v2\` and so on are approvals. \`gesso git install\` makes Git diff and merge the template by meaning, and
\`gesso git import .\` brings new commits back to Gesso.
`,
  };
}
