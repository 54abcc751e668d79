import type { Template } from "@gesso/templates";
import { GessoError } from "../errors.ts";
import type { Db } from "../storage/database.ts";
import { BadPicture } from "./bench.ts";
import { findReferences } from "./write-order.ts";

/** Refuses a run, before any GPU work, if a likeness gate has nothing to compare with. */
export async function requireReferences(db: Db, { outputs }: Template): Promise<void> {
  for (const { name, gates = [] } of outputs) {
    await findReferences(db, gates).catch((error) => {
      throw error instanceof BadPicture
        ? new GessoError("invalid_template", `Output ${name}: ${error.message}`)
        : error;
    });
  }
}
