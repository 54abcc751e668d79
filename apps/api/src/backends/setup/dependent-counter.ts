import type { Deps } from "../../deps.ts";
import { findUnmet } from "../../queue/requirements.ts";
import type { Terms } from "../../queue/ticket.ts";
import { UNFINISHED } from "../../runs/status.ts";
import type { Tx } from "../../storage/database.ts";
import { fromDocument } from "../../storage/document.ts";
import { orDown } from "../or-down.ts";

/** Counts, in the transaction that would remove a backend, the runs that it has in hand or that could go to no other. */
export async function dependentCounter({ backends }: Deps, name: string): Promise<(tx: Tx) => Promise<number>> {
  const catalogOf = (other: string) =>
    orDown(
      async () => (await backends.get(other)).lastCatalog(),
      () => undefined,
    );
  const registered = (await backends.registered()).filter((other) => other.name !== name);
  const others = await Promise.all(
    registered.map(async (other) => ({ ...other, catalog: await catalogOf(other.name) })),
  );
  const hasOtherHome = ({ pin, avoid, requires }: Terms) =>
    pin === null
      ? others.some(
          ({ name, kind, catalog }) =>
            !avoid.includes(name) && (kind === "api-v2" || (catalog && !findUnmet(requires, catalog))),
        )
      : pin !== name;
  return async (tx) => {
    const groups = await tx.run.groupBy({
      by: ["status", "backend", "ticket"],
      where: { status: { in: UNFINISHED } },
      _count: true,
    });
    return groups
      .filter(({ status, backend, ticket }) =>
        status === "running" ? backend === name : !hasOtherHome(fromDocument<Terms>(ticket)),
      )
      .reduce((sum, { _count }) => sum + _count, 0);
  };
}
