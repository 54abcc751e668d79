import { randomBytes } from "node:crypto";

/** An unguessable id that sorts by creation time, such as `run_0mjd3k2a1f09c2e7b41d5a86`. */
export function newId(kind: "run" | "batch" | "file" | "user" | "draft" | "loan" | "token" | "invitation"): string {
  return `${kind}_${Date.now().toString(36).padStart(9, "0")}${randomBytes(8).toString("hex")}`;
}
