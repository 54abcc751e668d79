import { type InputSpec, type Json, type SeedControl, settledText, type Target } from "@gesso/graph-core";
import { flatIdOf, type Place, type Places } from "./places.ts";

/** The widget behind one input of the prompt. */
export interface Reading {
  holder: Place;
  spec: InputSpec;
  /** As the widget shows it. */
  value: Json;
  /** As the prompt holds it: a text loses its comments. */
  sent: Json;
  control: SeedControl | undefined;
}

/** Reads the widget that gives an input its value. Nothing if there is no such input, or a node computes it. */
export function readWidget(places: Places, target: Target): Reading | undefined {
  const place = places.placeOf(target);
  const holder = places.holderOf(place);
  const [spec, held] = [place && places.specAt(place), holder && places.inputAt(holder)];
  if (!place || !holder || !spec || held?.value === undefined) return undefined;
  const { value } = held;
  const isPromoted = flatIdOf(holder) !== target.node && places.shapeAt(holder)?.kind === "subgraph";
  const isSettled = typeof value === "string" && spec.dynamicPrompts && !held.literal && !isPromoted;
  const { control } = (isPromoted ? places.inputAt(place) : held) ?? {};
  return { holder, spec, value, sent: isSettled ? (settledText(value) ?? value) : value, control };
}

/** Whether a seed's widget asks for another value at each run. */
export function isDrawn({ control, value }: Reading): boolean {
  return (control ?? "fixed") !== "fixed" || Number(value) < 0;
}

/** Whether a parameter can set an input, or may once the class of its node is known. */
export function isSettable(places: Places, target: Target): boolean {
  const source = places.locate(target.node);
  return Boolean(source && (places.nodeAt(source)?.unresolved || readWidget(places, target)));
}
