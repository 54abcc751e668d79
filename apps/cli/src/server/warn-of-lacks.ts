import { lackedDependencies } from "@gesso/graph-core";
import { printFinding } from "../print.ts";
import type { Connection } from "./connect.ts";

const NAMED = 5;
const PATIENCE_MS = 3000;

/** Says what each backend lacks for a revision. It is only a hint, so one that is down or slow is passed over. */
export async function warnOfLacks({ api }: Connection, address: { id: string; ref: string }): Promise<void> {
  const options = { signal: AbortSignal.timeout(PATIENCE_MS) };
  const backends = await api.backends.names.query(undefined, options).catch(() => []);
  const asked = backends.map(async ({ name: backend }) => {
    const check = await api.dependencies.check.query({ ...address, backend }, options).catch(() => undefined);
    return { backend, names: check?.up ? lackedDependencies(check.dependencies).map(({ name }) => name) : [] };
  });
  for (const { backend, names } of await Promise.all(asked)) {
    const more = names.length > NAMED ? ` and ${names.length - NAMED} more` : "";
    const message = `The backend "${backend}" lacks ${names.slice(0, NAMED).join(", ")}${more}, so it cannot run this yet.`;
    if (names.length > 0) printFinding({ severity: "warning", message });
  }
}
