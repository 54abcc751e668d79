import type { Prompt } from "@gesso/graph-core";
import { getOwn, isLink, stringifyJson } from "@gesso/graph-core";

/** Tells whether a node of an earlier prompt is still the node of that id. */
export interface NodeMatcher {
  /** Whether the id still names a node of the same class. */
  hasClass(node: string): boolean;
  /** Whether it does, and no other node is more like the earlier one: pasting a graph hands old ids to other nodes. */
  isSame(node: string): boolean;
  /** The one candidate of the same class that is most like an earlier node, if there is just one. */
  likeliest(node: string, candidates: string[]): string | undefined;
}

interface Traits {
  /** Its title and values. */
  own: Set<string>;
  /** Those, and the classes that it reads and leads to. */
  all: Set<string>;
}

const STEPS_DOWNSTREAM = 3;

/** Compares two prompts' nodes by their titles, values and wiring. */
export function createNodeMatcher(before: Prompt, after: Prompt): NodeMatcher {
  const codes = new Map<string, number>();
  const [was, now] = [describeNodes(before, codes), describeNodes(after, codes)];
  const classIn = (prompt: Prompt, node: string) => getOwn(prompt, node)?.class_type;
  const hasClass = (node: string) =>
    classIn(after, node) !== undefined && classIn(after, node) === classIn(before, node);
  const verdicts = new Map<string, boolean>();

  function shared(earlier: string, later: string, part: keyof Traits = "all"): number {
    let count = 0;
    const others = now.get(later)?.[part];
    for (const trait of was.get(earlier)?.[part] ?? []) if (others?.has(trait)) count++;
    return count;
  }

  function judge(node: string): boolean {
    const likeness = shared(node, node);
    if (likeness === was.get(node)?.all.size) return true;
    const keptItsValues = shared(node, node, "own") === was.get(node)?.own.size;
    return !Object.keys(after).some((rival) => {
      if (classIn(after, rival) !== classIn(before, node)) return false;
      const claim = shared(node, rival);
      // A new twin of an untouched node is a copy of it, and an old node that is most like itself is no rival.
      return claim > likeness && (hasClass(rival) ? claim > shared(rival, rival) : !keptItsValues);
    });
  }

  return {
    hasClass,
    isSame(node) {
      if (!verdicts.has(node)) verdicts.set(node, hasClass(node) && judge(node));
      return verdicts.get(node) === true;
    },
    likeliest(node, candidates) {
      const [best, next] = candidates
        .filter((candidate) => classIn(after, candidate) === classIn(before, node))
        .map((candidate) => ({ candidate, likeness: shared(node, candidate) }))
        .sort((a, b) => b.likeness - a.likeness);
      return best && best.likeness !== next?.likeness ? best.candidate : undefined;
    },
  };
}

/** `codes` numbers each shape of downstream wiring, alike for both prompts, so that a deep one stays short. */
function describeNodes(prompt: Prompt, codes: Map<string, number>): Map<string, Traits> {
  const traits = new Map<string, Traits>();
  const readers = new Map(Object.keys(prompt).map((id) => [id, [] as { id: string; socket: string }[]]));
  for (const [id, node] of Object.entries(prompt)) {
    const own = [`title ${node._meta?.title}`];
    const sources = [];
    for (const [input, value] of Object.entries(node.inputs)) {
      if (isLink(value)) {
        sources.push(`${input} from ${getOwn(prompt, value[0])?.class_type}`);
        readers.get(value[0])?.push({ id, socket: `${node.class_type} ${input} ${value[1]}` });
      } else {
        own.push(`${input} = ${stringifyJson(value)}`);
      }
    }
    traits.set(id, { own: new Set(own), all: new Set([...own, ...sources]) });
  }

  let further = new Map<string, number>();
  for (let step = 1; step <= STEPS_DOWNSTREAM; step++) {
    const shapes = new Map<string, number>();
    for (const [id, list] of readers) {
      const shape = [...new Set(list.map((reader) => `${reader.socket} ${further.get(reader.id)}`))].sort().join();
      const code = codes.get(shape) ?? codes.size;
      codes.set(shape, code);
      shapes.set(id, code);
      traits.get(id)?.all.add(`leads to ${step} ${code}`);
    }
    further = shapes;
  }
  return traits;
}
