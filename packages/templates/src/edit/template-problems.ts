import { getOwn, type Prompt, type Source, type Target } from "@gesso/graph-core";
import { findIdleParts } from "../assets/find-idle-parts.ts";
import { type Fault, findFaults } from "../find-faults.ts";
import { takesFile } from "../params/param.ts";
import type { Template } from "../template.ts";
import { describeUses } from "./describe-uses.ts";
import { heldFile } from "./held-file.ts";
import type { Places } from "./places.ts";
import type { Problem, Remedy } from "./problem.ts";

type Said = Pick<Problem, "message" | "remedies">;

/** What would stop a template from being committed, with the ways to settle it. */
export function templateProblems(template: Template, prompt: Prompt, places: Places): Problem[] {
  const faults = findFaults(template, prompt).flatMap((fault): Problem[] => {
    const { part, name, cause, target } = fault;
    const node = part === "output" ? template.outputs.find((output) => output.name === name)?.node : target?.node;
    const source = node === undefined ? undefined : places.locate(node);
    // A node of a missing class has no named inputs yet, and is reported for that.
    if (source && places.nodeAt(source)?.unresolved && !places.switchedOff(source)) return [];
    const said =
      part === "output"
        ? ofOutput(fault, source, places)
        : target
          ? ofTarget(template, { ...fault, target }, places)
          : ofValue(template, fault, places);
    const place = { node: source && node !== undefined ? node : null, input: (source && target?.input) ?? null };
    return [{ severity: "error", code: `template_${cause}`, ...place, about: { part, name }, ...said }];
  });
  const idle = findIdleParts(template, prompt).map(({ message, ...about }): Problem => {
    return { severity: "error", code: "template_idle", node: null, input: null, about, message, remedies: [] };
  });
  return [...faults, ...idle];
}

function turnOn({ path, node }: Source): Remedy {
  return { type: "edit", label: "Turn the node on", path, edit: { type: "mode", nodes: [node], mode: undefined } };
}

function ofOutput({ name, message }: Fault, source: Source | undefined, places: Places): Said {
  const remove: Remedy = { type: "removeOutput", label: "Remove the output", name };
  const off = source && places.switchedOff(source);
  if (!off) return { message, remedies: [remove] };
  const why = `${places.titleAt(off)} is ${places.nodeAt(off)?.mode}`;
  return { message: `The output "${name}" gives nothing while ${why}.`, remedies: [turnOn(off), remove] };
}

function ofTarget(template: Template, fault: Fault & { target: Target }, places: Places): Said {
  const { name, target, cause } = fault;
  const isLast = template.params.find((param) => param.name === name)?.targets.length === 1;
  const remove: Remedy = isLast
    ? { type: "removeParam", label: "Remove", name }
    : { type: "removeTarget", label: "Remove this target", name, target };
  if (cause === "shared") return { message: fault.message, remedies: [remove] };
  const place = places.placeOf(target);
  const where = `${places.label(target.node)} · ${target.input}`;
  const off = place && places.switchedOff(place);
  if (off) {
    const why = `${places.titleAt(off)} is ${places.nodeAt(off)?.mode}`;
    return { message: `Parameter ${name} cannot set ${where} while ${why}.`, remedies: [turnOn(off), remove] };
  }
  const remedies: Remedy[] = [{ type: "retarget", label: "Point at another input", name }, remove];
  const uses = isLast ? ` ${describeUses(template, name)}` : "";
  if (!place)
    return { message: `Parameter ${name}: the node whose ${target.input} it set was deleted.${uses}`, remedies };
  if (!places.inputAt(place)?.link)
    return { message: `Parameter ${name}: ${where} is no longer an input.${uses}`, remedies };
  const edit = { type: "disconnect", at: { side: "input", node: place.node, input: place.input } } as const;
  return {
    message: `Parameter ${name} cannot set ${where}, which is wired.${uses}`,
    remedies: [...remedies, { type: "edit", label: "Take the wire off", path: place.path, edit }],
  };
}

function ofValue({ params, samples }: Template, { part, name, param, cause, message }: Fault, places: Places): Said {
  if (cause === "preset") return { message, remedies: [{ type: "dropPreset", label: "Use no preset", name }] };
  if (part === "param" || part === "output" || param === undefined) return { message, remedies: [] };
  const inputs = samples.find((sample) => sample.name === name)?.inputs ?? {};
  if (part !== "sample" || getOwn(inputs, param) !== undefined)
    return { message, remedies: [{ type: "dropValue", label: `Take ${param} out`, part, name, param }] };
  const file = params.find((each) => each.name === param && takesFile(each));
  const remove: Remedy = { type: "removeSample", label: "Remove the sample", name };
  if (!file) return { message, remedies: [{ type: "fillSamples", label: "Use the widget's value" }, remove] };
  const label = `Use the node's ${file.type === "file" ? "file" : "picture"}`;
  return { message, remedies: heldFile(places, file) ? [{ type: "keepFile", label, param }, remove] : [remove] };
}
