import { type Catalog, parseJson, readCatalog } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import { orDown } from "./or-down.ts";

/** The last catalog that a backend gave, without asking it. One whose keys cannot be decrypted has it too. */
export function lastCatalog({ db, backends }: Deps, name: string): Promise<Catalog | undefined> {
  return orDown(
    async () => (await backends.get(name)).lastCatalog(),
    async () => {
      const row = await db.backend.findUnique({ where: { name }, select: { catalog: true } });
      return row?.catalog ? readCatalog(parseJson(row.catalog)) : undefined;
    },
  );
}
