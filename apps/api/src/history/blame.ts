import type { Catalog, Json, Prompt } from "@gesso/graph-core";
import { compile, getOwn, isLink, nodeLabel, sameJson } from "@gesso/graph-core";
import { matchPrompts, type Workflow } from "@gesso/graph-core/compare";
import type { Param } from "@gesso/templates";
import { valueAt } from "@gesso/templates";
import { authoringCatalog } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { type Address, defaultBranch, resolve } from "../registry/resolve.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import { type Ancestry, readAncestry } from "./ancestry.ts";
import { type LogEntry, readLogEntries } from "./log-entry.ts";

/** One input of a node, or one field of a parameter, and the revision that gave it its value. */
export interface BlameLine {
  part: "input" | "param";
  /** A flat id, or a parameter's name. */
  owner: string;
  /** `KSampler (#3)`, or a parameter's name. */
  title: string;
  field: string;
  value: Json;
  /** For a wire, the node that it comes from; for targets, the inputs that they are. */
  wiredTo?: string;
  revision: string;
  /** What its owner was called in that revision. */
  ownerThen: string;
  /** What it was before that revision, unless it was absent or a wire. */
  was?: Json;
}

/** Who set each input and parameter field, and why. */
export interface Blame {
  revision: string;
  /** False if it has unresolved nodes, whose inputs have no names. Then only parameters are listed. */
  hasInputs: boolean;
  lines: BlameLine[];
  revisions: Record<string, LogEntry>;
}

/** A line, and what its owner is called in the revision that it has been followed to. */
interface Trail {
  line: BlameLine;
  owner: string;
}

type State = Workflow & { id: string; params: Map<string, Param> };

/** Follows every value back, through renumbering and merges, to a revision whose parents did not have it. */
export async function blame(deps: Deps, { id, ref }: Address): Promise<Blame> {
  const { revision } = await resolve(deps, { id, ref: ref ?? (await defaultBranch(deps.db, id)) });
  const ancestry = await readAncestry(deps.db, id);
  const catalog = await authoringCatalog(deps);
  const read = async (id: string) => stateOf(deps, await deps.revisions.get(id), catalog);
  const head = await read(revision.id);
  const lines = listLines(head);
  const waiting = new Map([[head.id, lines.map((line): Trail => ({ line, owner: line.owner }))]]);

  for (const id of ancestry.newestFirst(ancestry.reach([head.id]))) {
    let trails = waiting.get(id);
    if (!trails) continue;
    waiting.delete(id);
    const state = await read(id);
    const earlier = new Map<BlameLine, Json | undefined>();
    for await (const parent of parentStates(state, ancestry, read)) {
      const [passed, kept]: [Trail[], Trail[]] = [waiting.get(parent.id) ?? [], []];
      const lookBack = lookerBack(state, parent);
      for (const trail of trails) {
        const { owner, value, same } = lookBack(trail);
        if (same) passed.push({ line: trail.line, owner });
        else kept.push(trail);
        if (!same && earlier.get(trail.line) === undefined) earlier.set(trail.line, value);
      }
      if (passed.length > 0) waiting.set(parent.id, passed);
      trails = kept;
      if (trails.length === 0) break;
    }
    for (const { line, owner } of trails) {
      const was = earlier.get(line);
      Object.assign(line, { revision: id, ownerThen: owner }, was !== undefined && { was });
    }
  }
  const ids = [...new Set(lines.map((line) => line.revision))];
  const entryOf = await readLogEntries(deps.db, ids);
  const revisions = Object.fromEntries(ids.map((id) => [id, entryOf(id)]));
  return { revision: head.id, hasInputs: head.prompt !== null, lines, revisions };
}

function stateOf({ settings }: Deps, { id, template, prompt }: StoredRevision, catalog: Catalog): State {
  const { graph, params } = template;
  const byName = new Map(params.map((param) => [param.name, param]));
  return { id, graph, params: byName, prompt: prompt ?? compile(graph, catalog, settings.limits).prompt };
}

/** A revision's parents. Behind one with no prompt come its own, so that a value is followed past it. */
async function* parentStates(state: State, ancestry: Ancestry, read: (id: string) => Promise<State>) {
  const ids = new Set(ancestry.parentsOf(state.id));
  for (const id of ids) {
    const parent = await read(id);
    if (!parent.prompt) for (const older of ancestry.parentsOf(id)) ids.add(older);
    yield parent;
  }
}

function listLines({ id: revision, prompt, params }: State): BlameLine[] {
  const label = (node: string) => nodeLabel(prompt ?? {}, node);
  const fields = [...params.values()].flatMap(({ name, ...param }) =>
    Object.entries(param).map(([field, value]): BlameLine => {
      const line = {
        part: "param",
        owner: name,
        ownerThen: name,
        title: name,
        field,
        value: value as Json,
        revision,
      } as const;
      if (field !== "targets") return line;
      return { ...line, wiredTo: param.targets.map(({ node, input }) => `${label(node)} · ${input}`).join(", ") };
    }),
  );
  const inputs = Object.entries(prompt ?? {}).flatMap(([owner, node]) =>
    Object.entries(node.inputs).map(([field, value]): BlameLine => {
      const line = { part: "input", owner, ownerThen: owner, title: label(owner), field, value, revision } as const;
      return isLink(value) ? { ...line, wiredTo: label(value[0]) } : line;
    }),
  );
  return [...inputs, ...fields];
}

/** Tells what a parent had in a line's place, and whether that is the same. */
function lookerBack(state: State, parent: State) {
  const [now, then]: [Prompt, Prompt] = [state.prompt ?? {}, parent.prompt ?? {}];
  const pairs = state.prompt && parent.prompt ? matchPrompts(parent, state).ids : undefined;
  const earlierIds = new Map([...(pairs ?? [])].map(([before, after]) => [after, before]));
  const back = (node: string) => (pairs ? (earlierIds.get(node) ?? null) : node);

  return ({ line: { part, field }, owner }: Trail): { owner: string; value?: Json; same: boolean } => {
    if (part === "param") {
      const [param, old] = [state, parent].map(({ params }) => params.get(owner));
      const [value, was] = [param, old].map((each) => getOwn((each ?? {}) as Record<string, Json>, field));
      if (field !== "targets") return { owner, value: was, same: was !== undefined && sameJson(value, was) };
      return {
        owner,
        same: sameJson(
          param?.targets.map(({ node, input }) => ({ node: back(node), input })),
          was,
        ),
      };
    }
    const node = back(owner);
    if (node === null) return { owner, same: false };
    const [value, was] = [valueAt(now, { node: owner, input: field }), valueAt(then, { node, input: field })];
    const same = was !== undefined && sameJson(isLink(value) ? [back(value[0]), value[1]] : value, was);
    return { owner: node, value: isLink(was) ? undefined : was, same };
  };
}
