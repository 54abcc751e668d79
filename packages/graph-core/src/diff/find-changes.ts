import type { Catalog } from "../catalog/catalog.ts";
import type { Json } from "../json/json.ts";
import { compact } from "../json/records.ts";
import type { Pairing } from "../match/pairing.ts";
import { type Item, placeOf } from "../match/sheet.ts";
import { isLink } from "../prompt/prompt.ts";
import type { Comparison } from "./comparison.ts";
import type { Change } from "./diff.ts";
import { diffWords } from "./diff-words.ts";
import { differingInputs, inputOf } from "./differing-inputs.ts";
import { MOST_OUTPUTS, outputFinder } from "./find-outputs.ts";
import { findReplacements } from "./find-replacements.ts";
import { type Names, spellValues } from "./names.ts";

/** What differs between two sheets' prompts. */
export function findChanges({ before, after, names, alignment }: Comparison, catalog: Catalog): Change[] {
  const pairing = alignment.items;
  const runsInBoth = (item: Item) => Boolean(item.runs && pairing.partner(item)?.runs);
  const replacements = findReplacements(before, after, pairing);
  const outputsOf = { before: outputFinder(before, catalog), after: outputFinder(after, catalog) };
  /** The node under which a node of the later sheet is reported. */
  const asKnown = (item: Item) => (runsInBoth(item) ? (pairing.partner(item) ?? item) : item);

  function about(was: Item | undefined, now: Item | undefined) {
    const earlier = (was?.runs ? outputsOf.before(was) : []).map((item) => [item, names.before] as const);
    const later = (now?.runs ? outputsOf.after(now) : []).map((item) => [asKnown(item), names.after, item] as const);
    const outputs = new Map<Item, Change["outputs"][number]>();
    for (const [known, by, item = known] of [...earlier, ...later])
      if (!outputs.has(known)) outputs.set(known, { node: known.flatId, title: by.title(item) });
    return {
      before: was?.part ? placeOf(was.part) : null,
      after: now?.part ? placeOf(now.part) : null,
      outputs: [...outputs.values()].slice(0, MOST_OUTPUTS),
      reachesMore: outputs.size > MOST_OUTPUTS || undefined,
    };
  }

  function wholeNode(type: "added" | "removed", item: Item): Change {
    const isAdded = type === "added";
    const [own, others] = isAdded ? [names.after, names.before] : [names.before, names.after];
    const [partner, replacement] = [pairing.partner(item), replacements.get(item)];
    const mode = modeOf(partner);
    const instead = replacement && `${isAdded ? "added in place of" : "replaced by"} ${others.label(replacement)}`;
    return compact({
      type,
      node: item.flatId,
      input: null,
      from: isAdded ? null : item.class,
      to: isAdded ? item.class : null,
      title: own.title(item),
      summary: `${own.label(item)} ${mode ? `${isAdded ? "is no longer " : ""}${mode}` : (instead ?? type)}`,
      ...(isAdded ? about(partner, item) : about(item, partner)),
      mode,
      replacement: replacement?.flatId,
    });
  }

  function atInput(was: Item, now: Item, input: string): Change {
    const [from, to, edge] = [inputOf(was, input), inputOf(now, input), now.sources.get(input)];
    const [old, fresh] = spellValues([from, to], input);
    const spelt = `${spellLink(was, input, names.before) ?? old} → ${spellLink(now, input, names.after) ?? fresh}`;
    const isWired = isLink(from) || isLink(to);
    return compact({
      type: isWired ? "link" : "value",
      node: was.flatId,
      input,
      from: from ?? null,
      to: edge ? [asKnown(edge.from).flatId, edge.output] : (to ?? null),
      title: names.after.title(now),
      summary: `${names.after.title(now)} (#${was.flatId}) · ${input}${isWired ? ":" : ""} ${spelt}`,
      ...about(was, now),
      words: wordsOf(from, to),
    });
  }

  const isSame = (one: Item, other: Item) => isSameSource(one, other, pairing, replacements);
  const changes: Change[] = [];
  for (const was of before.items) {
    if (!was.runs) continue;
    const now = pairing.partner(was);
    if (!now?.runs) changes.push(wholeNode("removed", was));
    else for (const input of differingInputs(was, now, isSame)) changes.push(atInput(was, now, input));
  }
  for (const now of after.items) if (now.runs && !runsInBoth(now)) changes.push(wholeNode("added", now));
  return changes;
}

/** A word diff, if both are texts. */
export function wordsOf(from: Json | undefined, to: Json | undefined) {
  return typeof from === "string" && typeof to === "string" ? diffWords(from, to) : undefined;
}

/** A node that was replaced under its own id leaves its readers' links as they were. */
function isSameSource(one: Item, other: Item, pairing: Pairing, replacements: Map<Item, Item>): boolean {
  return pairing.partner(one) === other || (one.flatId === other.flatId && replacements.get(one) === other);
}

function spellLink(item: Item, input: string, names: Names): string | undefined {
  const edge = item.sources.get(input);
  return edge && names.output(edge.from, edge.output);
}

function modeOf(item: Item | undefined): Change["mode"] {
  return item && (item.part?.node.mode ?? modeOf(item.parent));
}
