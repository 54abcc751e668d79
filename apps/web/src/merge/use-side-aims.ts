import { type Conflict, diffWorkflows, type Side } from "@gesso/graph-core/compare";
import { useMemo } from "react";
import { DiffModel } from "../diff/diff-model.ts";
import { aimSides, type SideAim } from "./aim-sides.ts";
import type { Preview } from "./use-settling.ts";

/** What each side's canvas shows of a conflict. Nothing, if it lies in the template and at no node. */
export function useSideAims(preview: Preview, conflict: Conflict): Record<Side, SideAim> | undefined {
  const { base, ours, theirs, kind } = conflict;
  const isOnCanvas = [base, ours, theirs].some(({ place }) => place) || (kind !== "template" && kind !== "orphan");
  // Each choice brings a new preview, but of the same revisions.
  const revisions = [preview.base, preview.ours, preview.theirs].map(({ revision }) => revision).join(" ");
  // biome-ignore lint/correctness/useExhaustiveDependencies: `revisions` names all that is read
  const models = useMemo(
    () => (isOnCanvas ? { ours: modelOf(preview, "ours"), theirs: modelOf(preview, "theirs") } : undefined),
    [revisions, isOnCanvas],
  );
  // biome-ignore lint/correctness/useExhaustiveDependencies: the same conflict, fetched again, must not move the cameras
  return useMemo(() => models && aimSides(models, conflict), [models, conflict.id]);
}

function modelOf({ base: { graph: before }, catalog, ...sides }: Preview, side: Side): DiffModel {
  const after = sides[side].graph;
  const diff = diffWorkflows({ graph: before, prompt: null }, { graph: after, prompt: null }, catalog);
  return new DiffModel({ before, after, catalog, diff });
}
