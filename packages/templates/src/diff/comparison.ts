import type { Json, Target, Variable } from "@gesso/graph-core";
import { getOwn, isControl, isLink, sameJson } from "@gesso/graph-core";
import type { WorkflowDiff } from "@gesso/graph-core/compare";
import { valueAt } from "../params/assign.ts";
import type { Param } from "../params/param.ts";
import { targetKey } from "../wiring.ts";
import type { TemplateState } from "./template-diff.ts";

/** One of the two templates that are compared, with what its runs would do. */
export class Version {
  readonly state: TemplateState;
  /** The variables that a run with no inputs resolves, by target. */
  readonly open = new Map<string, Variable>();
  private readonly owners = new Map<string, Param>();
  private readonly feeding: Set<string> | undefined;

  /** `ends` are the output nodes whose results count. */
  constructor(state: TemplateState, ends: string[]) {
    this.state = state;
    const { template, prompt, variables } = state;
    for (const param of template.params) for (const target of param.targets) this.owners.set(targetKey(target), param);
    for (const variable of variables) {
      const owner = this.ownerOf(variable);
      const isOwnText = owner && !isControl(variable) && (!prompt || owner.default === valueAt(prompt, variable));
      if (!owner || isOwnText) this.open.set(targetKey(variable), variable);
    }
    this.feeding = template.outputs.length > 0 ? findFeeding(state, ends) : undefined;
  }

  /** The parameter that sets an input. */
  ownerOf(target: Target): Param | undefined {
    return this.owners.get(targetKey(target));
  }

  /** Whether an output that both templates have depends on a node. Undefined where the template cannot tell. */
  feeds(node: string): boolean | undefined {
    return this.feeding?.has(node);
  }

  /** What a run with no inputs sends to an input, as data to compare. Undefined where that is unknown. */
  sends(target: Target): Json | undefined {
    const variable = this.open.get(targetKey(target));
    if (variable) return variable.kind === "seed" ? ["drawn"] : [variable.kind, "text" in variable && variable.text];
    const owner = this.ownerOf(target);
    if (owner) return owner.default ?? [owner.type === "seed" ? "drawn" : "required"];
    return this.state.prompt ? valueAt(this.state.prompt, target) : undefined;
  }
}

/** Two templates, and which node of one is which of the other. */
export class Comparison {
  readonly before: Version;
  readonly after: Version;
  readonly graph: WorkflowDiff;
  private readonly later = new Map<string, string | undefined>();
  private readonly earlier = new Map<string, string | undefined>();

  constructor(before: TemplateState, after: TemplateState, graph: WorkflowDiff) {
    this.before = new Version(before, sharedEnds(before, after));
    this.after = new Version(after, sharedEnds(after, before));
    this.graph = graph;
    for (const [from, to] of Object.entries(graph.renumbered)) {
      this.later.set(from, to);
      this.earlier.set(to, from);
    }
    for (const { type, node } of graph.changes) {
      if (type === "removed") this.later.set(node, undefined);
      if (type === "added") this.earlier.set(node, undefined);
    }
  }

  /** Where something at an earlier node is now, unless the node is gone. */
  forward<T extends { node: string }>(at: T): T | undefined {
    return moved(at, this.later);
  }

  /** Where something at a later node was, unless the node is new. */
  back<T extends { node: string }>(at: T): T | undefined {
    return moved(at, this.earlier);
  }

  /** Whether a run with no inputs may give something else for what it now sends to an input of the later prompt. */
  alters(target: Target): boolean {
    const was = this.back(target);
    if (!was || this.after.feeds(target.node) === false) return false;
    const sent = this.after.sends(target);
    return sent === undefined || !sameJson(this.before.sends(was), sent);
  }
}

function moved<T extends { node: string }>(at: T, ids: Map<string, string | undefined>): T | undefined {
  const node = ids.has(at.node) ? ids.get(at.node) : at.node;
  return node === undefined ? undefined : { ...at, node };
}

/** What serves only an output that came or went is part of that output's change. */
function sharedEnds({ template }: TemplateState, other: TemplateState): string[] {
  const names = new Set(other.template.outputs.map(({ name }) => name));
  return template.outputs.filter(({ name }) => names.size === 0 || names.has(name)).map(({ node }) => node);
}

/** These output nodes, and all that they depend on. */
export function findFeeding(
  { prompt, variables }: Omit<TemplateState, "template">,
  ends: string[],
): Set<string> | undefined {
  if (!prompt) return undefined;
  const reached = new Set(ends);
  // A file name may quote a widget of any node.
  const quoting = variables.filter((variable) => variable.kind === "tokens");
  for (const id of reached) {
    for (const value of Object.values(getOwn(prompt, id)?.inputs ?? {})) if (isLink(value)) reached.add(value[0]);
    for (const { references } of quoting.filter(({ node }) => node === id))
      for (const { target } of references) if (target) reached.add(target.node);
  }
  return reached;
}
