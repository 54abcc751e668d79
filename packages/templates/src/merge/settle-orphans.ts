import type { Conflict, Side, Stance } from "@gesso/graph-core/compare";
import { otherSide, SIDES } from "@gesso/graph-core/compare";
import { brief } from "../brief.ts";
import { titleOf } from "../diff/describe-change.ts";
import type { Fault } from "../find-faults.ts";
import { findFaults } from "../find-faults.ts";
import { valueAt } from "../params/assign.ts";
import { checkValue } from "../params/check-value.ts";
import { bringBack } from "./bring-back.ts";
import type { HiddenEdit } from "./find-hidden-edits.ts";
import { findHiddenEdits } from "./find-hidden-edits.ts";
import type { Course, Fork } from "./find-overruled.ts";
import type { Merging } from "./keep-frozen.ts";
import type { Attempt, Remedy } from "./remedies.ts";
import { remediesBy, removals, withoutTarget, withParam } from "./remedies.ts";

/** A conflict whose two outcomes are worked out only when it is raised. */
interface Dispute {
  id: string;
  title: string;
  cause: string;
  at?: { node: string; input?: string };
  remedy(side: Side): Remedy;
}

/**
 * Settles, one at a time, each way in which the merged parts disagree, until the template is sound or a conflict is
 * open. A fault that a later choice brings back can only be settled by removal, so this ends.
 */
export function settleOrphans(first: Attempt, merging: Merging): Course {
  const { arbiter } = merging;
  const rounds = new Map<string, number>();
  const forks: Fork[] = [];
  for (let attempt = first; ; ) {
    const faults = faultsOf(attempt).map((fault) => faultDispute(fault, attempt, { merging, rounds }));
    const hidden = findHiddenEdits(attempt.template, attempt.stage).map((edit) => hiddenDispute(edit, attempt));
    const disputes = [...faults, ...hidden.filter(({ id }) => !rounds.has(id))];
    const decided = disputes.find(({ id }) => arbiter.decides(id));
    if (!decided) {
      for (const dispute of disputes) arbiter.chooseSide(conflictOf(dispute, attempt).conflict);
      return { first, forks, last: attempt };
    }
    const { conflict, remedies } = conflictOf(decided, attempt);
    const key = decided.id.replace(/#\d+$/, "");
    rounds.set(key, (rounds.get(key) ?? 0) + 1);
    const side = arbiter.chooseSide(conflict) ?? "ours";
    attempt = remedies[side];
    forks.push({ id: conflict.id, chosen: attempt, rejected: remedies[otherSide(side)] });
  }
}

function faultsOf({ stage, template }: Attempt): Fault[] {
  return findFaults(template, stage.workflow.prompt);
}

/** The same on any stage, since it goes by the ids of the three. */
function idOf(what: (string | undefined)[], at: Dispute["at"], { stage }: Attempt): string {
  const known = at && (["base", ...SIDES] as const).find((which) => stage.idIn(which, at.node) !== undefined);
  return JSON.stringify(["orphan", ...what, ...(known ? [known, stage.idIn(known, at.node), at.input] : [])]);
}

function faultId({ cause, part, name, param, target }: Fault, attempt: Attempt): string {
  return idOf([cause, part, name, param], target, attempt);
}

function faultDispute(
  fault: Fault,
  attempt: Attempt,
  { merging, rounds }: { merging: Merging; rounds: Map<string, number> },
): Dispute {
  const { part, name, rival } = fault;
  const key = faultId(fault, attempt);
  const round = rounds.get(key) ?? 0;
  const at =
    fault.target ?? (part === "output" ? attempt.template.outputs.find((each) => each.name === name) : undefined);
  const place = at && attempt.stage.label("base", at);
  const causes: Partial<Record<Fault["cause"], string>> = {
    target: `${place} is gone, wired or switched off in the merged graph.`,
    shared: `it and ${rival} would both set ${place}.`,
  };
  const works = (remedy: Remedy) => faultsOf(remedy).every((left) => faultId(left, remedy) !== key);
  function remedy(side: Side): Remedy {
    const own =
      round > 0
        ? []
        : fault.cause === "target"
          ? bringBack(fault, side, attempt, merging)
          : remediesBy(side, fault, attempt);
    for (const each of own) if (works(each)) return each;
    const last = removals(fault, attempt);
    const found = last.find(works) ?? last.at(-1);
    if (!found) throw new Error(`Nothing mends this: ${fault.message}`);
    return found;
  }
  return {
    id: round > 0 ? `${key}#${round}` : key,
    title: `${titleOf({ part, name: part === "policy" ? null : name })} · ${topicOf(fault)}`,
    cause:
      causes[fault.cause] ??
      `once merged, ${fault.message.replace(/^(Parameter \S+|\w+ ".*?"): /, "").replace(/^The policy/, "it")}`,
    at,
    remedy,
  };
}

/** Tells an orphan from the other conflicts of its part. */
function topicOf({ cause, part, param }: Fault): string {
  return {
    limits: "limits",
    target: part === "output" ? "lost node" : "lost input",
    shared: "shared input",
    value: part === "policy" ? `exemption of ${param}` : `value for ${param}`,
    policy: part === "param" ? "refused default" : `refused ${param}`,
    preset: "lost preset",
  }[cause];
}

function hiddenDispute({ param, target, editor, varies }: HiddenEdit, attempt: Attempt): Dispute {
  const { stage, template } = attempt;
  const { name, default: old, ...rest } = param;
  const value = valueAt(stage.workflow.prompt ?? {}, target);
  function keepEdit(): [string, Attempt["template"]] {
    const checked = checkValue(param, value);
    const isWhole = param.targets.every((each) => stage.valueIn(editor, each) === stage.valueIn(editor, target));
    if (isWhole && varies && param.type === "seed")
      return ["drawn for each run", withParam(template, name, { name, ...rest })];
    if (isWhole && !varies && "value" in checked)
      return [`default ${brief(value)}`, withParam(template, name, { ...param, default: checked.value })];
    return withoutTarget(template, name, target);
  }
  const edit = varies ? "made it change from run to run" : `set it to ${brief(value)}`;
  return {
    id: idOf(["hidden", name], target, attempt),
    title: `${titleOf({ part: "param", name })} · hidden edit`,
    cause: `its default, ${brief(old)}, would hide an edit of ${stage.label("base", target)}, where ${editor} ${edit}.`,
    at: target,
    remedy(side) {
      const [summary, edited] = side === editor ? keepEdit() : [`default ${brief(old)}`, template];
      return { stage, template: edited, summary };
    },
  };
}

function conflictOf({ id, title, cause, at, remedy }: Dispute, { stage }: Attempt) {
  const remedies = { ours: remedy("ours"), theirs: remedy("theirs") };
  const stance = (which: "base" | Side, summary: string): Stance => {
    const place = at && stage.placeIn(which, at.node);
    return { summary, ...(place && { place }) };
  };
  const conflict: Conflict = {
    id,
    kind: "orphan",
    node: (at && (stage.idIn("base", at.node) ?? stage.idIn("ours", at.node) ?? stage.idIn("theirs", at.node))) ?? null,
    input: at?.input ?? null,
    title,
    message: `${title}: ${cause}`,
    base: stance("base", "as it was"),
    ours: stance("ours", remedies.ours.summary),
    theirs: stance("theirs", remedies.theirs.summary),
  };
  return { conflict, remedies };
}
