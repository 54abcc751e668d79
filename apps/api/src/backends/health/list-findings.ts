import type { BackendFinding, BackendView, Inventory } from "../views.ts";

type Seen = BackendView & { inventory: Inventory | null };

/**
 * What wants attention. Backends may well differ, so a template that one lacks something for is a finding only if it
 * used to run there, or runs nowhere. A starter that nobody has made their own is not expected to run.
 */
export function listFindings(backends: Seen[], { isWholePool }: { isWholePool: boolean }): BackendFinding[] {
  const own = backends.flatMap(findingsOf);
  if (!isWholePool) return own;
  const general = { backend: null, template: null };
  const [first] = backends;
  if (!first) {
    const message = "No backend is connected, so runs get placeholders. Add one with `gesso backend add URL`.";
    return [{ severity: "warning", code: "no_backend", ...general, message }];
  }
  if (backends.every(({ isDraining }) => isDraining)) {
    const message = "Every backend is draining, so no run can start. Use `gesso backend resume NAME`.";
    own.push({ severity: "error", code: "all_draining", ...general, message });
  }
  for (const { id, version, isStarter, faults } of first.inventory?.unfit ?? []) {
    const isTold = own.some(({ template }) => template === id);
    if (isStarter || isTold || !backends.every(({ inventory }) => inventory?.unfit?.some((it) => it.id === id)))
      continue;
    const message = `No backend can run ${id}@${version}. ${faults[0]?.message}`;
    own.push({ severity: "error", code: "runs_nowhere", backend: null, template: id, message });
  }
  return own;
}

function findingsOf({ name, health, trouble, broken, isDraining, inventory }: Seen): BackendFinding[] {
  const at = { backend: name, template: null };
  const findings: BackendFinding[] = [];
  if (!health.up)
    findings.push({ severity: isDraining ? "warning" : "error", code: "down", ...at, message: health.message });
  else if (trouble)
    findings.push({ severity: "warning", code: "avoided", ...at, message: `Runs are kept from "${name}". ${trouble}` });
  for (const { id, version, faults } of inventory?.unfit ?? []) {
    const message = `A change to "${name}" broke ${id}@${version}. ${faults[0]?.message}`;
    if (broken.includes(id)) findings.push({ severity: "error", code: "broken", ...at, template: id, message });
  }
  return findings;
}
