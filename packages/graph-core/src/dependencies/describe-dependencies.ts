import type {
  CoreDependency,
  Dependencies,
  Dependency,
  Idle,
  ModelDependency,
  PackDependency,
} from "./dependencies.ts";

/** Dependencies of one kind, in the words that the command line and the web app share. */
export interface DependencySection {
  title: string;
  rows: DependencyRow[];
}

/** One dependency, as it is shown. */
export interface DependencyRow extends Dependency {
  /** Its folder or versions. */
  detail?: string;
  /** Sentences on why it is not needed, or on what to do. */
  notes: string[];
  /** Always http or https. */
  url?: string;
  hash?: string;
}

const IDLE: Record<Idle, string> = {
  muted: "muted",
  bypassed: "bypassed",
  off: "switched off",
  unconnected: "wired to no output",
  editor: "only for ComfyUI's editor",
  parameter: "each run gives its own",
};

/** The kinds that have anything in them, each with what a run needs first. */
export function describeDependencies(dependencies: Dependencies): DependencySection[] {
  const { packs, coreNodes, unknownNodes, models, embeddings, files, paidNodes } = dependencies;
  const sections = [
    { title: "Node packs", rows: packs.map(packRow) },
    { title: "ComfyUI's own nodes", rows: coreNodes.map(coreRow) },
    { title: "Nodes of unknown origin", rows: unknownNodes.map((node) => row(node)) },
    { title: "Models", rows: models.map(modelRow) },
    { title: "Embeddings", rows: embeddings.map(modelRow) },
    { title: "Input files", rows: files.map((file) => row(file, { detail: file.folder })) },
    { title: "Paid partner nodes", rows: paidNodes.map((node) => row(node)) },
  ];
  return sections
    .filter(({ rows }) => rows.length > 0)
    .map(({ title, rows }) => ({ title, rows: rows.toSorted((a, b) => Number(b.needed) - Number(a.needed)) }));
}

function row(
  { name, needed, status, uses }: Dependency,
  { note, ...more }: Pick<DependencyRow, "detail" | "url" | "hash"> & { note?: string | false } = {},
): DependencyRow {
  const reasons = [...new Set(uses.flatMap(({ idle }) => (idle ? IDLE[idle] : [])))];
  const notes = [!needed && `Not needed: ${reasons.join(", ")}.`, note].filter((text) => typeof text === "string");
  return { name: name || "(no class)", needed, status, uses, notes, ...more };
}

function packRow(pack: PackDependency): DependencyRow {
  const { registryId = "", repository = "", versions, outdated } = pack;
  const home = /^\w[\w.-]*\/\w[\w.-]*$/.test(repository) ? `https://github.com/${repository}` : undefined;
  return row(pack, {
    detail: versions.map((version) => (/^[\da-f]{40}$/.test(version) ? version.slice(0, 7) : version)).join(", "),
    url: home ?? (/^\w[\w.-]*$/.test(registryId) ? `https://registry.comfy.org/nodes/${registryId}` : undefined),
    note: outdated && "The backend has this pack, but not these classes. Update it there.",
  });
}

function coreRow(core: CoreDependency): DependencyRow {
  const [version] = core.versions;
  const note = core.replacedBy
    ? `Retired for ${core.replacedBy}. \`gesso validate --fix\` replaces it.`
    : `Needs a newer ComfyUI${version ? `: it was saved with ${version}` : ""}.`;
  return row(core, { note });
}

function modelRow(model: ModelDependency): DependencyRow {
  const { folder, url, hash, hashType, foundAs, status } = model;
  return row(model, {
    detail: folder,
    url,
    hash: hash && [hashType, hash].filter(Boolean).join(" "),
    note: status !== "present" && foundAs !== undefined && `The backend has it in another place: ${foundAs}.`,
  });
}
