/** What a backend can tell of itself. Each answer is null where its kind, version or proxy has no such route. */
export interface Inspection {
  /** Its model files: all of them, or those of some folders, such as `checkpoints`. */
  models(folders?: string[]): Promise<ModelFile[] | null>;
  /** The metadata in a safetensors file's header. */
  modelMetadata(model: { folder: string; name: string }): Promise<Record<string, string> | null>;
  /** Its custom node packs. ComfyUI knows no versions, so this needs ComfyUI-Manager. */
  packs(): Promise<InstalledPack[] | null>;
  /** Anyone's jobs, in the order in which they run. */
  queue(): Promise<{ running: string[]; waiting: string[] } | null>;
  /** The last lines of its console, oldest first, as plain text. */
  log(): Promise<LogLine[] | null>;
  /** Asks it to let go of its models, or of its cached node results, before its next job. False if it cannot be asked. */
  free(what: { models: boolean; cache: boolean }): Promise<boolean>;
}

/** A model on a backend's disk. */
export interface ModelFile {
  folder: string;
  /** As a prompt names it. */
  name: string;
  /** In bytes. */
  size: number | null;
  /** In epoch milliseconds. */
  modified: number | null;
}

/** A pack of custom nodes. */
export interface InstalledPack {
  /** Its folder, which is what a catalog calls it. */
  name: string;
  /** Its id in the Comfy Registry. */
  id: string | null;
  /** A release, or a commit. */
  version: string | null;
}

/** One line of a backend's console. */
export interface LogLine {
  /** By the backend's clock, as it wrote it. */
  at: string;
  text: string;
}

/** The state of ComfyUI-Manager's queue. */
export interface InstallProgress {
  isBusy: boolean;
  /** The tasks that have ended, well or not. */
  done: number;
  total: number;
  /** Why each of our installs failed, of those that it remembers. Absent where it tells only its console. */
  failures?: string[];
}

/** ComfyUI-Manager on a backend. */
export interface Manager {
  /** Null if the backend has none. */
  version(): Promise<string | null>;
  /** Queues a pack from the Comfy Registry, by its id there, and starts Manager's queue. */
  installPack(pack: { id: string; version?: string }): Promise<void>;
  /** Queues a download into a model folder, and starts Manager's queue. */
  installModel(model: { url: string; folder: string; name: string }): Promise<void>;
  /** How far Manager is with its queue. */
  progress(): Promise<InstallProgress>;
  /** Restarts ComfyUI, which a new pack needs. */
  restart(): Promise<void>;
}
