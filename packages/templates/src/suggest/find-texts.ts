import type { Target } from "@gesso/graph-core";
import { isLink } from "@gesso/graph-core";
import { valueAt } from "../params/bind.ts";
import type { Wiring } from "../wiring.ts";
import { classOf, inputsOf, originOf, passedThrough, specOf, targetKey } from "../wiring.ts";

type Role = "positive" | "negative";

const OTHER: Record<Role, Role> = { positive: "negative", negative: "positive" };

/** Finds the prompts by walking back from the samplers, since titles and node order say nothing reliable. */
export function findTexts(wiring: Wiring, nodes: string[]): Record<Role, Target[]> {
  const inputs = nodes.flatMap((node) => inputsOf(wiring, node));
  const sinks = inputs.filter((input) => isSamplerConditioning(wiring, input));
  const find = (role: Role) => {
    const encoded = encodersFeeding(
      wiring,
      sinks.filter((sink) => roleOf(sink) === role),
      role,
    );
    // Partner nodes and wrappers take their text directly, with no conditioning.
    const named = () => inputs.filter((input) => isNamedPrompt(wiring, input) && roleOf(input) === role);
    const texts = encoded.length > 0 || (sinks.length > 0 && role === "negative") ? encoded : named();
    return texts.flatMap((text) => typedText(wiring, text) ?? []);
  };
  const positive = find("positive");
  const taken = new Set(positive.map(targetKey));
  return { positive, negative: find("negative").filter((target) => !taken.has(targetKey(target))) };
}

function roleOf({ input }: Target): Role {
  return /(^|[._])(neg|negative|uncond)/i.test(input) ? "negative" : "positive";
}

function isConditioning(wiring: Wiring, target: Target): boolean {
  const type = specOf(wiring, target)?.type;
  return type ? type === "CONDITIONING" : /^(positive|negative|conditioning)/.test(target.input);
}

function isSamplerConditioning(wiring: Wiring, target: Target): boolean {
  const passesOn = classOf(wiring, target.node)?.outputs.some((output) => output.type === "CONDITIONING");
  return !passesOn && isConditioning(wiring, target) && isLink(valueAt(wiring.prompt, target));
}

function isText(wiring: Wiring, target: Target): boolean {
  if (/system/.test(target.input)) return false;
  const spec = specOf(wiring, target);
  return spec ? spec.type === "STRING" && Boolean(spec.multiline) : /text|prompt/.test(target.input);
}

function isNamedPrompt(wiring: Wiring, target: Target): boolean {
  const isString = (specOf(wiring, target)?.type ?? "STRING") === "STRING";
  return isString && /(^|\.)((positive_|negative_|user_|text_)?prompt(_?text)?|text)$/i.test(target.input);
}

function encodersFeeding(wiring: Wiring, sinks: Target[], role: Role): Target[] {
  const texts: Target[] = [];
  const seen = new Set<string>();
  const queue = [...sinks];
  for (const wire of queue) {
    const link = valueAt(wiring.prompt, wire);
    if (!isLink(link) || seen.has(link.join())) continue;
    seen.add(link.join());
    const [node, output] = link;
    // Zeroed conditioning keeps only the shape of its source, not the words.
    if (wiring.prompt[node]?.class_type === "ConditioningZeroOut") continue;
    const outputName = classOf(wiring, node)?.outputs[output]?.name ?? "";
    const side = /positive|negative/i.test(outputName) ? roleOf({ node, input: outputName }) : role;
    const all = inputsOf(wiring, node);
    const hasSides = all.some((input) => roleOf(input) === "negative");
    const inputs = all.filter((input) => !hasSides || roleOf(input) !== OTHER[side]);
    const switched = passedThrough(wiring, node);
    queue.push(...(switched ? [switched] : inputs.filter((input) => isConditioning(wiring, input))));
    const own = inputs.filter((input) => isText(wiring, input));
    const filled = own.filter((input) => valueAt(wiring.prompt, input) !== "");
    texts.push(...(filled.length > 0 ? filled : own.slice(0, 1)));
  }
  return texts;
}

/** The input into which an artist types, even where other nodes join, rewrite or expand the text on its way. */
function typedText(wiring: Wiring, text: Target): Target | undefined {
  const candidates: { target: Target; rank: number }[] = [];
  const seen = new Set<string>();
  const queue = [text];
  for (const input of queue) {
    const origin = originOf(wiring, input);
    const value = valueAt(wiring.prompt, origin ?? input);
    if (origin && typeof value === "string") {
      candidates.push({ target: origin, rank: rankText(wiring, origin, { value, usedAs: input }) });
    } else if (isLink(value) && !seen.has(value[0])) {
      seen.add(value[0]);
      const passed = passedThrough(wiring, value[0]);
      const mayBeText = (next: Target) => isText(wiring, next) || isLooseWire(wiring, next);
      queue.push(...(passed ? [passed] : inputsOf(wiring, value[0]).filter(mayBeText)));
    }
  }
  return candidates.toSorted((a, b) => b.rank - a.rank)[0]?.target;
}

function isLooseWire(wiring: Wiring, target: Target): boolean {
  const carriesText = /STRING|\*|MATCHTYPE/.test(specOf(wiring, target)?.type ?? "*");
  return carriesText && !/system/.test(target.input) && isLink(valueAt(wiring.prompt, target));
}

function rankText(wiring: Wiring, origin: Target, { value, usedAs }: { value: string; usedAs: Target }): number {
  const title = wiring.prompt[origin.node]?._meta?.title ?? "";
  const isScaffolding =
    /system|instruction|template|trigger/i.test(title) || /^(find|regex_pattern)$/.test(usedAs.input);
  const isCalledPrompt = /prompt/i.test(title) || /prompt/i.test(usedAs.input);
  const isOwnNode = passedThrough(wiring, origin.node) !== undefined;
  return (isScaffolding ? 0 : 8) + (value.trim() ? 4 : 0) + (isCalledPrompt ? 2 : 0) + (isOwnNode ? 1 : 0);
}
