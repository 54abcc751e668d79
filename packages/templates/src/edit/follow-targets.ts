import type { Target } from "@gesso/graph-core";
import type { Param } from "../params/param.ts";
import type { Template } from "../template.ts";
import { targetKey } from "../wiring.ts";
import { describeUses } from "./describe-uses.ts";
import { type Reading, readWidget } from "./read-widget.ts";
import { keptIfSame, orphaned, type Shift, shiftedTarget } from "./shift.ts";

/**
 * The parameters after an edit. `was` holds what each target's widget read before it, by the target's new key.
 * `only` lists the parameters that an edit of one value can reach.
 */
export function followTargets(template: Template, shift: Shift, only?: ReadonlySet<Param>) {
  const { before, after } = shift;
  const broke: string[] = [];
  const was = new Map<string, Reading | undefined>();
  const keysAfter = (targets: Target[]) => targets.map((target) => targetKey(shiftedTarget(target, shift) ?? target));
  const taken = new Set(only ? [] : keysAfter(template.params.flatMap(({ targets }) => targets)));

  function follow(param: Param): Param {
    if (only && !only.has(param)) return param;
    const fates = param.targets.map((old) => {
      const target = shiftedTarget(old, shift);
      const [earlier, now] = [readWidget(before, old), target && readWidget(after, target)];
      if (target) was.set(targetKey(target), earlier);
      const isHidden = now?.spec.undeclared && earlier?.spec.undeclared !== true;
      const isLost = target ? earlier !== undefined && (!now || isHidden) : before.placeOf(old) !== undefined;
      return { old, target, earlier, now, isLost };
    });
    const kept = fates.flatMap(({ target, isLost }) => (target && !isLost ? [target] : []));
    const lost = fates.filter(({ isLost }) => isLost);
    const [first] = lost;
    if (first) {
      const place = `${before.label(first.old.node)} · ${first.old.input}`;
      const at = first.target && after.placeOf(first.target);
      const cause = !at ? "was deleted" : after.inputAt(at)?.link ? "is now wired" : "is no longer an input";
      broke.push(
        kept.length > 0
          ? `Parameter ${param.name} no longer sets ${place}, which ${cause}.`
          : `Parameter ${param.name} sets nothing now: ${place} ${cause}. ${describeUses(template, param.name)}`,
      );
    }
    // With nothing left it stays, as a problem to settle. Taking the wire off again makes it whole.
    if (kept.length === 0) {
      const targets = fates.map(({ old, target }) => target ?? orphaned(old));
      return withTargets(param, targets);
    }
    // What is newly wired to its primitive or its promoted widget is set with the rest.
    for (const { earlier, now } of only ? [] : fates) {
      if (!now) continue;
      const fedBefore = new Set(keysAfter(earlier ? before.fedBy(earlier.holder) : []));
      for (const target of after.fedBy(now.holder)) {
        const key = targetKey(target);
        if (fedBefore.has(key) || taken.has(key) || !readWidget(after, target)) continue;
        taken.add(key);
        kept.push(target);
      }
    }
    return withTargets(param, kept);
  }

  return { params: keptIfSame(template.params, template.params.map(follow)), was, broke };
}

function withTargets(param: Param, targets: Target[]): Param {
  return keptIfSame(param.targets, targets) === param.targets ? param : { ...param, targets };
}
