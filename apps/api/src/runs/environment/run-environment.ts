import { createHash } from "node:crypto";
import type { BackendKind, Environment, HeldFile } from "@gesso/comfy";
import { stringifyJson } from "@gesso/graph-core";

/** All on a backend that bears on one prompt's result. Null stands for what the backend does not tell. */
export interface RunEnvironment extends Environment {
  kind: BackendKind;
  packs: { name: string; version: string | null }[];
  models: { name: string; size: number | null; modified: number | null }[];
  /** Files in its own folders that the prompt names, and that Gesso did not put there. */
  files: ({ name: string } & (HeldFile | { size: null; stamp: null }))[];
  /** A hash of the inputs and outputs of each class, which tells of a changed pack where no version does. */
  signatures: Record<string, string>;
}

/** Equal for two environments in which a prompt can be taken to give the same result. */
export function environmentKey({ devices, ...rest }: RunEnvironment): string {
  return hashData({ ...rest, devices: devices.map(({ name }) => name) });
}

/** The SHA-256 of some data, whatever the order of its keys. */
export function hashData(data: unknown): string {
  return createHash("sha256")
    .update(stringifyJson(data, { sortKeys: true }))
    .digest("hex");
}
