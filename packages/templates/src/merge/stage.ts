import type { Finding, Json, Target } from "@gesso/graph-core";
import { nodeLabel } from "@gesso/graph-core";
import type { Choice, Place, Three, Workflow } from "@gesso/graph-core/compare";
import { matchPrompts } from "@gesso/graph-core/compare";
import type { TemplateState } from "../diff/template-diff.ts";
import { valueAt } from "../params/assign.ts";
import type { Template } from "../template.ts";
import { placeOf } from "./place-of.ts";
import { mapThree } from "./three.ts";

type Which = keyof Three<unknown>;

/** A merged graph with the prompt to freeze, and what became of each of the three's flat ids. */
export interface Combined extends Pick<TemplateState, "prompt" | "variables"> {
  graph: Template["graph"];
  findings: Finding[];
  ids: Three<Map<string, string>>;
  /** What it was merged from, if an edit was undone for the sake of a parameter or an output. */
  redone?: { workflows: Three<Workflow>; choices: Record<string, Choice> };
}

/** No flat id starts with it. */
const GONE = "\0";

/** Three templates in the ids of their merged graph. A node that is not in it has a made-up id, the same for all three. */
export class Stage {
  readonly three: Three<TemplateState>;
  readonly workflow: Combined;
  readonly sides: Three<Template>;
  /** From merged and made-up ids back to each one's own. */
  private readonly own: Three<Map<string, string>>;
  private readonly inBase: Partial<Three<Map<string, string>>> = {};

  constructor(three: Three<TemplateState>, workflow: Combined) {
    this.three = three;
    this.workflow = workflow;
    this.own = mapThree(workflow.ids, (ids) => new Map([...ids].map(([from, to]) => [to, from])));
    this.sides = mapThree(three, ({ template }, which) =>
      renumbered(template, (node) => {
        const name = this.nameOf(which, node);
        this.own[which].set(name, node);
        return name;
      }),
    );
  }

  /** The id that one of the three has for a node of the stage. */
  idIn(which: Which, node: string): string | undefined {
    return this.own[which].get(node);
  }

  /** Where one of the three draws a node. */
  placeIn(which: Which, node: string): Place | undefined {
    const id = this.idIn(which, node);
    return id === undefined ? undefined : placeOf(this.three[which].template.graph, id);
  }

  /** What one of the three has at an input. */
  valueIn(which: Which, { node, input }: Target): Json | undefined {
    const [id, { prompt }] = [this.idIn(which, node), this.three[which]];
    return id === undefined || !prompt ? undefined : valueAt(prompt, { node: id, input });
  }

  /** A node, or an input, as one of the three knows it. */
  label(which: Which, { node, input }: { node: string; input?: string }): string {
    const known = ([which, "base", "ours", "theirs"] as const).find((each) => this.own[each].has(node)) ?? which;
    const place = nodeLabel(this.three[known].prompt ?? {}, this.idIn(known, node) ?? node);
    return input === undefined ? place : `${place} · ${input}`;
  }

  /** A template of another stage, in the ids of this one. */
  adopt(template: Template, from: Stage): Template {
    const moved = renumbered(template, (node) => {
      const which = (["ours", "theirs", "base"] as const).find((each) => from.own[each].has(node));
      return which ? this.nameOf(which, from.idIn(which, node) ?? node) : node;
    });
    return { ...moved, graph: this.workflow.graph };
  }

  /** A graph that does not compile cannot say that a node is gone, so a made-up id becomes the one that it stood for. */
  release(template: Template): Template {
    return renumbered(template, (node) => (node.startsWith(GONE) ? node.slice(node.lastIndexOf(GONE) + 1) : node));
  }

  private nameOf(which: Which, node: string): string {
    const { base, [which]: state } = this.three;
    // A commit that does not compile keeps its parent's ids in its parameters.
    const isBases = which === "base" || (base.prompt && !state.prompt && nodesOf(base.template).includes(node));
    if (isBases) return this.workflow.ids.base.get(node) ?? `${GONE}${node}`;
    const merged = this.workflow.ids[which].get(node);
    if (merged !== undefined) return merged;
    if (!base.prompt || !state.prompt) return `${GONE}${node}`;
    this.inBase[which] ??= certainIds(state, base);
    const earlier = this.inBase[which].get(node);
    if (earlier === undefined) return `${GONE}${which}${GONE}${node}`;
    this.own.base.set(`${GONE}${earlier}`, earlier);
    return `${GONE}${earlier}`;
  }
}

/** Which node of one template is certainly which of another. */
export function certainIds(from: TemplateState, to: TemplateState): Map<string, string> {
  const { ids, guessed } = matchPrompts(
    { graph: from.template.graph, prompt: from.prompt },
    { graph: to.template.graph, prompt: to.prompt },
  );
  return new Map([...ids].filter(([id]) => !guessed.has(id)));
}

function nodesOf({ params, outputs }: Template): string[] {
  return [...params.flatMap(({ targets }) => targets), ...outputs].map(({ node }) => node);
}

function renumbered(template: Template, rename: (node: string) => string): Template {
  const move = <T extends { node: string }>(at: T): T => ({ ...at, node: rename(at.node) });
  return {
    ...template,
    params: template.params.map((param) => ({ ...param, targets: param.targets.map(move) })),
    outputs: template.outputs.map(move),
  };
}
