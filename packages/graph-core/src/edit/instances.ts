import type { InputSpec } from "../catalog/catalog.ts";
import { type Input, SUBGRAPH_INPUTS } from "../graph/graph.ts";
import { asArray, asId, asObject, type Json, type JsonObject } from "../json/json.ts";
import { compact, getOwn, unlessEmpty } from "../json/records.ts";
import { settledText } from "../variables/wildcards.ts";
import { needsLiteral } from "./set-value.ts";
import type { Sheet } from "./sheet.ts";
import { writeInput } from "./write-input.ts";

/** Gives an instance a value for each promoted widget that it lacks one for, and drops those that are promoted no more. */
export function completeInstance(sheet: Sheet, id: string): void {
  const inside = sheet.inside(id);
  if (!inside) return;
  for (const [at, { name }] of inside.subgraph.inputs.entries()) {
    const target = { node: id, input: name };
    const widgets = inside.wiresFrom(SUBGRAPH_INPUTS, at).flatMap(({ to }) => {
      const spec = inside.inputs(to.node).find((own) => own.name === to.input);
      return spec?.widget ? [{ spec, held: inside.input(to) }] : [];
    });
    const [first] = widgets;
    if (!first) writeInput(sheet, target, { value: undefined, literal: undefined });
    else if (sheet.input(target)?.value === undefined) writeInput(sheet, target, promoted(first.held, first.spec));
  }
}

/** ComfyUI sends a promoted text as it is, so the instance gets what the widget would have sent. */
function promoted({ value, literal }: Input = {}, spec: InputSpec): Input {
  const sent = typeof value === "string" && spec.dynamicPrompts && !literal ? (settledText(value) ?? value) : value;
  return { value: sent, literal: (literal && needsLiteral(sent)) || undefined };
}

/** Follows the nodes inside an instance in the fields that name them by id. An entry whose node is gone goes too. */
export function renumberProxies(sheet: Sheet, id: string, newId: (inner: string) => string | undefined): void {
  const node = sheet.node(id);
  const properties = asObject(node.carried?.properties);
  const follow = (key: string, idOf: (entry: Json) => Json | undefined, withId: (entry: Json, id: string) => Json) => {
    const entries = getOwn(properties, key);
    if (!Array.isArray(entries)) return undefined;
    return entries.flatMap((entry) => {
      const old = asId(idOf(entry));
      const next = old === undefined || old === "-1" ? old : newId(old);
      return next === old ? [entry] : next === undefined ? [] : [withId(entry, next)];
    });
  };
  const followed = compact({
    proxyWidgets: follow(
      "proxyWidgets",
      (entry) => asArray(entry)[0],
      (entry, next) => asArray(entry).with(0, next),
    ),
    previewExposures: follow(
      "previewExposures",
      (entry) => asObject(entry).sourceNodeId,
      (entry, next) => ({ ...asObject(entry), sourceNodeId: next }),
    ),
  }) as JsonObject;
  if (unlessEmpty(followed))
    sheet.put(id, { ...node, carried: { ...node.carried, properties: { ...properties, ...followed } } });
}
