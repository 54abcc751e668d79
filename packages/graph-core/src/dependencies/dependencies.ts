/** What a workflow needs of a backend. Plain data, each list sorted by name. */
export interface Dependencies {
  packs: PackDependency[];
  /** ComfyUI's own classes. Once checked, only those that the catalog lacks. */
  coreNodes: CoreDependency[];
  /** Classes whose pack nothing in the file or the catalog names. */
  unknownNodes: Dependency[];
  models: ModelDependency[];
  embeddings: ModelDependency[];
  files: FileDependency[];
  /** Partner nodes, which cost money to run, by class. */
  paidNodes: Dependency[];
}

/** One thing that a workflow names. */
export interface Dependency {
  name: string;
  /** False if all of its uses are idle, so that a run does without it. */
  needed: boolean;
  uses: Use[];
  /** Whether a backend has it. Absent until it is checked. */
  status?: Status;
}

/** `unknown` where a catalog cannot tell. */
export type Status = "present" | "missing" | "unknown";

/** One node that uses a dependency. */
export interface Use {
  /** Its flat id. */
  node: string;
  title: string;
  class: string;
  input?: string;
  /** Why a run does not need it for this node. */
  idle?: Idle;
  /** The catalog that it was checked against lacks the node's class. */
  unresolved?: boolean;
}

/**
 * `off` is a row that is switched off, `unconnected` a node that feeds no output, `editor` a node that only the browser
 * has, and `parameter` a value that every run replaces.
 */
export type Idle = "muted" | "bypassed" | "off" | "unconnected" | "editor" | "parameter";

/** A custom node pack. */
export interface PackDependency extends Dependency {
  registryId?: string;
  /** `owner/name` on GitHub. */
  repository?: string;
  /** The versions or commits that its nodes were saved with. */
  versions: string[];
  /** The backend has the pack, but not every class: it has another version. */
  outdated?: boolean;
}

/** One of ComfyUI's own classes. */
export interface CoreDependency extends Dependency {
  /** The versions of ComfyUI that its nodes were saved with. */
  versions: string[];
  /** The class that has taken its place. */
  replacedBy?: string;
}

/** A model or an embedding, named as the workflow spells it. */
export interface ModelDependency extends Dependency {
  /** Its folder in ComfyUI's `models`. */
  folder?: string;
  /** Where the file's author says to get it. Always http or https, and never fetched. */
  url?: string;
  hash?: string;
  hashType?: string;
  /** Told by its extension alone, as no signature says that its input names a model. */
  inferred?: boolean;
  /** What the backend calls a file of this name, if not the same. */
  foundAs?: string;
}

/** A picture, video, sound or other file that a node loads. */
export interface FileDependency extends Dependency {
  /** The folder of ComfyUI's that it is in. Absent for a path that was told by its extension alone. */
  folder?: "input" | "output" | "temp";
}

/** Everything that a run needs and the backend was found to lack. */
export function lackedDependencies({ paidNodes: _alsoListedByClass, ...lists }: Dependencies): Dependency[] {
  return Object.values<Dependency[]>(lists)
    .flat()
    .filter(({ needed, status }) => needed && status === "missing");
}
