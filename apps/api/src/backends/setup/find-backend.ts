import { GessoError } from "../../errors.ts";
import type { Db, Row } from "../../storage/database.ts";

/** A backend's row, less its long columns. */
export type BackendRow = Omit<Row.Backend, "catalog" | "survey">;

/** The row of a real backend. */
export async function findBackend(db: Db, name: string): Promise<BackendRow> {
  const row = await db.backend.findUnique({ where: { name }, omit: { catalog: true, survey: true } });
  if (row) return row;
  throw noSuchBackend(name);
}

/** The error for a name that no real backend has. */
export function noSuchBackend(name: string): GessoError {
  return new GessoError("not_found", `There is no backend "${name}". The Backends page lists them.`);
}
