import { getOwn, isLink, type Target } from "@gesso/graph-core";
import { findTexts } from "../suggest/find-texts.ts";
import { classOf, specOf, targetKey, type Wiring } from "../wiring.ts";

const USUAL: Record<string, string> = {
  noise_seed: "seed",
  ckpt_name: "model",
  unet_name: "model",
  negative: "negative_prompt",
};

/** The name that artists know a suggested or an input's name by. */
export function usualName(name: string): string {
  return name.replace(/^.+?(?=(_\d+)?$)/, (stem) => getOwn(USUAL, stem) ?? stem);
}

/** A name for a parameter that sets an input. `title` is what the artist calls the widget, if they have named it. */
export function nameParam(wiring: Wiring, target: Target, title: string | undefined): string {
  const texts = findTexts(wiring, Object.keys(wiring.prompt));
  const isAmong = (targets: Target[]) => targets.some((each) => targetKey(each) === targetKey(target));
  if (isAmong(texts.negative)) return "negative_prompt";
  if (isAmong(texts.positive)) return "prompt";
  const encodes = classOf(wiring, target.node)?.outputs.some(({ type }) => type === "CONDITIONING");
  if (encodes && specOf(wiring, target)?.multiline)
    return /neg/i.test(wiring.prompt[target.node]?._meta?.title ?? "") ? "negative_prompt" : "prompt";
  const input = target.input === "value" ? (readerOf(wiring, target.node) ?? "value") : target.input;
  return (
    asName(title ?? "") || usualName(asName(input.slice(input.lastIndexOf(".") + 1))).replace(/_name$/, "") || "value"
  );
}

function readerOf({ prompt }: Wiring, node: string): string | undefined {
  const inputs = Object.values(prompt).flatMap((reader) => Object.entries(reader.inputs));
  return inputs.find(([, value]) => isLink(value) && value[0] === node)?.[0];
}

function asName(text: string): string {
  const words = text.toLowerCase().match(/[a-z][a-z\d]*|(?<=[a-z].*)\d+/g) ?? [];
  return words.join("_").slice(0, 56);
}
