import type { Target } from "@gesso/graph-core";
import { isLink } from "@gesso/graph-core";
import { valueAt } from "../params/assign.ts";
import type { Wiring } from "../wiring.ts";
import { classOf, inputsOf, makesPicture, originOf, passedThrough, specOf, targetKey } from "../wiring.ts";

type Role = "positive" | "negative";

/** Finds the prompts by walking back from the samplers, since titles and node order say nothing reliable. */
export function findTexts(wiring: Wiring, nodes: string[]): Record<Role, Target[]> {
  const inputs = nodes.flatMap((node) => inputsOf(wiring, node));
  const sinks = inputs.filter((input) => isSamplerConditioning(wiring, input));
  // A detector takes text too, but the prompt that people mean is the one that guides the picture.
  const [main, other] = [true, false].map((wanted) =>
    encodersFeeding(
      wiring,
      sinks.filter(({ node }) => makesPicture(wiring, node) === wanted),
    ),
  );
  // With no sampler at all, an encoder is on neither side.
  const isInUse = ({ node }: Target) => sinks.length > 0 || !givesConditioning(wiring, node);
  const find = (role: Role) => {
    // Partner nodes and wrappers take their text directly, with no conditioning.
    const named = () =>
      inputs.filter(isInUse).filter((input) => isNamedPrompt(wiring, input) && roleOf(input) === role);
    const encoded = [main, other].flatMap((texts) => texts?.[role] ?? []);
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

function givesConditioning(wiring: Wiring, node: string): boolean {
  return classOf(wiring, node)?.outputs.some((output) => output.type === "CONDITIONING") ?? false;
}

function isSamplerConditioning(wiring: Wiring, target: Target): boolean {
  return (
    !givesConditioning(wiring, target.node) && isConditioning(wiring, target) && isLink(valueAt(wiring.prompt, target))
  );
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

function encodersFeeding(wiring: Wiring, sinks: Target[]): Record<Role, Target[]> {
  const texts: Record<Role, Target[]> = { positive: [], negative: [] };
  const seen = new Set<string>();
  const queue = sinks.map((wire) => ({ wire, role: roleOf(wire) }));
  for (const { wire, role: wanted } of queue) {
    const link = valueAt(wiring.prompt, wire);
    if (!isLink(link) || seen.has(`${wanted} ${link}`)) continue;
    seen.add(`${wanted} ${link}`);
    const [node, output] = link;
    // Zeroed conditioning keeps only the shape of its source, not the words.
    if (wiring.prompt[node]?.class_type === "ConditioningZeroOut") continue;
    // Sockets such as a dual guider's cond2 name no side, but the output that feeds them does.
    const outputName = classOf(wiring, node)?.outputs[output]?.name ?? "";
    const role = /positive|negative/i.test(outputName) ? roleOf({ node, input: outputName }) : wanted;
    const all = inputsOf(wiring, node);
    const hasSides = all.some((input) => roleOf(input) === "negative");
    const inputs = all.filter((input) => !hasSides || roleOf(input) === role);
    const switched = passedThrough(wiring, node);
    const wires = switched ? [switched] : inputs.filter((input) => isConditioning(wiring, input));
    queue.push(...wires.map((next) => ({ wire: next, role })));
    const own = inputs.filter((input) => isText(wiring, input));
    const filled = own.filter((input) => valueAt(wiring.prompt, input) !== "");
    texts[role].push(...(filled.length > 0 ? filled : own.slice(0, 1)));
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
