import { type Caller, hasRole } from "../../access/caller.ts";
import type { Deps } from "../../deps.ts";
import { listDrift } from "../drift/list-drift.ts";
import { viewBackend } from "../list-backends.ts";
import { orDown } from "../or-down.ts";
import type { BackendFinding, Examined } from "../views.ts";
import { listFindings } from "./list-findings.ts";
import { readLog, viewQueue } from "./look-inside.ts";
import { viewInventory } from "./view-inventory.ts";

const SHOWN_DRIFT = 3;

/** Looks over every backend, or the one that is named, and says what wants attention. */
export async function examineBackends(
  deps: Deps,
  caller: Caller,
  only?: string,
): Promise<{ ok: boolean; findings: BackendFinding[]; backends: Examined[] }> {
  const all = (await deps.backends.registered()).map(({ name }) => name);
  const names = only === undefined ? all : [only];
  const backends = await Promise.all(names.map((name) => examine(deps, caller, name)));
  const findings = listFindings(backends, { isWholePool: names.length === all.length });
  return { ok: findings.length === 0, findings, backends };
}

async function examine(deps: Deps, caller: Caller, name: string): Promise<Examined> {
  // First, since it records the changes that the rest tells of.
  const inventory = await viewInventory(deps, name);
  const view = await viewBackend(deps, name);
  const ask = async <Answer>(read: (deps: Deps, name: string) => Promise<Answer>) =>
    view.health.up
      ? orDown(
          () => read(deps, name),
          () => null,
        )
      : null;
  return {
    ...view,
    inventory,
    queue: await ask(viewQueue),
    drift: (await listDrift(deps.db, { name, limit: SHOWN_DRIFT })).items,
    log: hasRole(caller, "admin") ? await ask(readLog) : null,
  };
}
