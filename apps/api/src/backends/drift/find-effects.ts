import { type Catalog, findClass, packKey } from "@gesso/graph-core";
import { type Approved, eachApproved } from "../../dependencies/each-approved.ts";
import { findFaults } from "../../dependencies/find-faults.ts";
import type { Deps } from "../../deps.ts";
import type { BackendChange, DriftView } from "../views.ts";

const KEPT_REASONS = 10;

/** What a change to a backend does to each approved template. */
export async function findEffects(
  deps: Deps,
  { before, after, changes }: { before?: Catalog; after?: Catalog; changes: BackendChange[] },
): Promise<Pick<DriftView, "broken" | "touched" | "mended">> {
  const effects: Pick<DriftView, "broken" | "touched" | "mended"> = { broken: [], touched: [], mended: [] };
  if (!before || !after) return effects;
  const altered = changes.filter(({ type }) => type === "changed");
  for await (const approved of eachApproved(deps, { earlier: before })) {
    const { template, revision, needs } = approved;
    const ran = findFaults(revision, needs, before).length === 0;
    const reasons = findFaults(revision, needs, after).map(({ message }) => message);
    if (reasons.length > 0) {
      if (ran) effects.broken.push({ ...template, reasons: reasons.slice(0, KEPT_REASONS) });
    } else if (!ran) effects.mended.push(template);
    else if (altered.some((change) => isUsed(change, approved, after))) effects.touched.push(template);
  }
  return effects;
}

function isUsed({ kind, subject }: BackendChange, { revision, needs }: Approved, catalog: Catalog): boolean {
  const classes = Object.values(revision.prompt ?? {}).map(({ class_type }) => class_type);
  if (kind === "node") return classes.includes(subject);
  if (kind === "pack")
    return classes.some((name) => packKey(findClass(catalog, name)?.pack ?? "") === packKey(subject));
  if (kind !== "model") return false;
  const path = subject.replaceAll("\\", "/");
  return needs.models.some(({ needed, folder, name }) => {
    const file = name.replaceAll("\\", "/");
    return needed && (folder ? path === `${folder}/${file}` : path.endsWith(`/${file}`));
  });
}
