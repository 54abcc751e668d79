import { sameJson } from "@gesso/graph-core";
import {
  describePart,
  describeSettings,
  EXPORT_TITLES,
  FORMAT_TITLES,
  GATE_TITLES,
  STEP_TITLES,
} from "../assets/describe.ts";
import type { Gate } from "../assets/gate.ts";
import type { Export, Pipeline } from "../assets/pipeline.ts";
import type { FieldChange } from "./describe-change.ts";
import type { Impact } from "./template-diff.ts";

type Rules = { [Field in keyof Required<Pipeline>]: (was: Pipeline, now: Pipeline) => FieldChange[] };

const RULES: Rules = {
  steps({ steps: from = [] }, { steps: to = [] }) {
    // Only the steps from the first that differs to the last are spelled out.
    const shortest = Math.min(from.length, to.length);
    let [head, tail] = [0, 0];
    while (head < shortest && sameJson(from[head], to[head])) head++;
    while (head + tail < shortest && sameJson(from.at(-1 - tail), to.at(-1 - tail))) tail++;
    const [was, now] = [from, to].map((steps) =>
      steps
        .slice(head, steps.length - tail)
        .map((step) => describePart(step, STEP_TITLES))
        .join(", "),
    );
    const text =
      was && now
        ? `step ${head + 1}: ${was} → ${now}`
        : `step ${head + 1} ${now ? `added: ${now}` : `removed: ${was}`}`;
    return change({ field: "steps", from, to, impact: "changes-results", text });
  },
  frames({ frames: from }, { frames: to }) {
    const say = (frames: typeof from) => (frames ? describeSettings(frames) || "a sprite sheet" : "none");
    const lostAnimation = (from?.animations ?? ["webp"]).some((kind) => !(to?.animations ?? ["webp"]).includes(kind));
    const impact = !from !== !to || lostAnimation ? "breaking" : "changes-results";
    return change({ field: "frames", from, to, impact, text: `frames ${say(from)} → ${say(to)}` });
  },
  format({ format: from = { type: "png" } }, { format: to = { type: "png" } }) {
    const text = `format ${describePart(from, FORMAT_TITLES)} → ${describePart(to, FORMAT_TITLES)}`;
    return change({ field: "format", from, to, impact: from.type === to.type ? "changes-results" : "breaking", text });
  },
  metadata: ({ metadata: from = "embed" }, { metadata: to = "embed" }) => [
    { field: "metadata", from, to, impact: "changes-results" },
  ],
  exports: (was, now) =>
    diffByType([was.exports ?? [], now.exports ?? []], {
      noun: "export",
      titles: EXPORT_TITLES,
      added: "compatible",
      removed: "breaking",
      isBreaking: (type) => filesOf(was, type).some((kind) => !filesOf(now, type).includes(kind)),
    }),
};

/** The settings of an export that decide what its files are called. */
function filesOf({ exports = [], format = { type: "png" } }: Pipeline, type: Export["type"]): string[] {
  const made = exports.find((each) => each.type === type);
  if (made?.type === "android") return [`${made.folder ?? "drawable"} ${(made.format ?? format).type}`];
  if (made?.type === "ios") return [made.appIcon ? "appiconset" : "imageset"];
  if (made?.type !== "web") return [];
  return (made.formats ?? [format]).flatMap((each) =>
    (made.scales ?? [1, 2, 3]).map((scale) => `${scale} ${each.type}`),
  );
}

/** The changes to a pipeline. Whatever takes a file away from a caller, or changes its type, is breaking. */
export function diffPipeline(was: Pipeline | undefined, now: Pipeline | undefined): FieldChange[] {
  const changes = Object.values(RULES).flatMap((rule) => rule(was ?? {}, now ?? {}));
  if (!was === !now) return changes;
  const text = now ? "pipeline added" : "pipeline removed";
  return [{ field: "pipeline", from: was, to: now, impact: "changes-results", text }, ...changes];
}

/** The changes to gates. A gate that is added or altered may reject what passed before. */
export function diffGates(from: Gate[], to: Gate[]): FieldChange[] {
  return diffByType([from, to], { noun: "gate", titles: GATE_TITLES, added: "changes-results", removed: "compatible" });
}

function diffByType<Part extends { type: string }>(
  sides: [Part[], Part[]],
  rules: {
    noun: string;
    titles: Record<Part["type"], string>;
    added: Impact;
    removed: Impact;
    isBreaking?(type: Part["type"]): boolean;
  },
): FieldChange[] {
  const say = (parts: Part[]) => parts.map((part) => describePart<Part["type"]>(part, rules.titles)).join(" and ");
  return [...new Set(sides.flat().map(({ type }) => type))].flatMap((kind) => {
    const [from = [], to = []] = sides.map((side) => side.filter(({ type }) => type === kind));
    const field = `${rules.noun} ${kind}`;
    if (from.length === 0)
      return [{ field, from: undefined, to, impact: rules.added, text: `${rules.noun} added: ${say(to)}` }];
    if (to.length === 0)
      return [{ field, from, to: undefined, impact: rules.removed, text: `${rules.noun} removed: ${say(from)}` }];
    const impact = rules.isBreaking?.(kind) ? "breaking" : "changes-results";
    return change({ field, from, to, impact, text: `${rules.noun} ${say(from)} → ${say(to)}` });
  });
}

function change(candidate: FieldChange): FieldChange[] {
  return sameJson(candidate.from, candidate.to) ? [] : [candidate];
}
