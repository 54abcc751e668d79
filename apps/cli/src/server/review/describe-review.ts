import type { ReviewCard } from "@gesso/api";

/** `portrait@warmer-light → main` */
export function describeRoute({ template, source, target }: ReviewCard): string {
  return `${template.id}@${/^[\da-f]{64}$/.test(source) ? source.slice(0, 7) : source} → ${target ?? "approved"}`;
}

/** How far a review has come, in a few words. */
export function describeState({ state, version, conflicts, stances, approvals }: ReviewCard): string {
  if (state !== "open") return version ? `approved as ${version}` : state;
  if (conflicts > 0) return "conflicts";
  if (stances.some(({ verdict, discounted }) => verdict === "request-changes" && !discounted))
    return "changes requested";
  const { given, needed } = approvals;
  return needed > 0 ? `${given} of ${needed} ${needed === 1 ? "approval" : "approvals"}` : "open";
}
