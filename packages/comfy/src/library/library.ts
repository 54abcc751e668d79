import type { Readable } from "node:stream";
import type { Socket } from "@gesso/graph-core";

/** The workflows that a backend holds. A list is empty where the server has no such route. */
export interface Library {
  blueprints(): Promise<Blueprint[]>;
  /** The workflow that holds a blueprint and one instance of it, or null. */
  readBlueprint(id: string): Promise<string | null>;
  /** The workflows of the backend's user. */
  saved(): Promise<SavedWorkflow[]>;
  /** Null if there is no such file. */
  readSaved(path: string): Promise<string | null>;
  /** Returns false, having written nothing, if the file exists and `overwrite` is not set. */
  save(path: string, text: string, options: { overwrite: boolean }): Promise<boolean>;
  /** ComfyUI's own templates, and then the packs' examples. */
  gallery(): Promise<Example[]>;
  readExample(example: ExampleName): Promise<string | null>;
  /** `file` is an example's `thumbnail`. */
  readThumbnail(example: { pack?: string; file: string }): Promise<Readable | null>;
}

/** A subgraph that a backend offers as a ready-made node. */
export interface Blueprint {
  id: string;
  name: string;
  description?: string;
  category?: string;
  inputs: Socket[];
  outputs: Socket[];
}

/** A file among a user's workflows. */
export interface SavedWorkflow {
  /** Within the workflows folder, with `/` between its parts. */
  path: string;
  /** In epoch milliseconds. */
  modified: number;
}

/** Names a workflow of the gallery. */
export interface ExampleName {
  /** Absent for ComfyUI's own. */
  pack?: string;
  name: string;
}

/** A workflow of the gallery. */
export interface Example extends ExampleName {
  title: string;
  description: string;
  category: string;
  /** Its tags and models. */
  tags: string[];
  /** The name of its picture, which a pack's example may turn out not to have. */
  thumbnail: string | null;
}
