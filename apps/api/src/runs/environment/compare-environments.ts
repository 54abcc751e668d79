import { getOwn, slashed } from "@gesso/graph-core";
import type { RunEnvironment } from "./run-environment.ts";

/** One way in which two environments differ. */
export interface EnvironmentChange {
  kind: "version" | "device" | "pack" | "node" | "model" | "file";
  /** `PyTorch`, or the name of a pack, class or file. */
  subject: string;
  /** Null where it is absent or not known. */
  from: string | null;
  to: string | null;
}

const VERSIONS = [
  ["comfyui", "ComfyUI"],
  ["pytorch", "PyTorch"],
  ["python", "Python"],
  ["os", "System"],
  ["kind", "Protocol"],
] as const;

/** What differs between two environments. A pack, class or file that only one prompt uses is a change of the prompt's. */
export function compareEnvironments(before: RunEnvironment, after: RunEnvironment): EnvironmentChange[] {
  const inBoth = (kind: EnvironmentChange["kind"], read: (side: RunEnvironment) => [string, string | null][]) => {
    const later = Object.fromEntries(read(after));
    return read(before).flatMap(([subject, from]) => {
      const to = getOwn(later, subject);
      return to === undefined || to === from ? [] : { kind, subject, from, to };
    });
  };
  const isVague = [before, after].some(({ os }) => os === "posix" || os === "nt");
  // Older releases tell only the family of their system.
  const systemOf = (os: string | null) => (isVague && os ? (/^(nt|win)/.test(os) ? "nt" : "posix") : os);
  return [
    ...inBoth("version", (side) =>
      VERSIONS.map(([key, label]) => [label, key === "os" ? systemOf(side.os) : side[key]]),
    ),
    ...inBoth("device", ({ devices }) => [["Device", devices.map(({ name }) => name).join(", ") || null]]),
    ...inBoth("pack", ({ packs }) => packs.map(({ name, version }) => [name, version])),
    ...inBoth("node", ({ signatures }) => Object.entries(signatures)),
    ...inBoth("model", ({ models }) =>
      models.map(({ name, size, modified }) => [
        slashed(name),
        describeFile(size, modified === null ? null : new Date(modified).toISOString()),
      ]),
    ),
    ...inBoth("file", ({ files }) => files.map(({ name, size, stamp }) => [name, describeFile(size, stamp)])),
  ];
}

/** A change in a line: `PyTorch 2.8.0 → 2.9.1`. */
export function describeChange({ kind, subject, from, to }: EnvironmentChange): string {
  return kind === "node"
    ? `${subject} has other inputs or outputs`
    : `${subject}: ${from ?? "unknown"} → ${to ?? "unknown"}`;
}

function describeFile(size: number | null, mark: string | null): string | null {
  return size === null ? null : `${size.toLocaleString("en-US")} bytes${mark ? `, ${mark}` : ""}`;
}
