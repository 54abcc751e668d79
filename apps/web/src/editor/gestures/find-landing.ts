import { checkConnection, type Edit, type Point, type WireEnd } from "@gesso/graph-core/edit";
import type { Hit } from "../scene/hit-test.ts";
import { findJack, type Jack, jackPoint, type Scene, type SceneNode } from "../scene/scene.ts";
import type { EditorState } from "../store/state.ts";

type Connect = Extract<Edit, { type: "connect" }>;

/** What dropping wires on something would do: join them at a point, or be refused for a reason. */
export type Landing = { edits: Connect[]; at: Point } | { refusal: string };

type Draft = Pick<EditorState, "template" | "catalog" | "path">;

/** Why these wires, all fixed on one side, cannot end at a socket. */
export function whyNot({ template, catalog, path }: Draft, ends: WireEnd[], socket: WireEnd): string | undefined {
  const joins = joinsTo(ends, socket);
  if (joins.length === 0) return `A wire goes from an output to an input. This is another ${socket.side}.`;
  return joins.map((join) => checkConnection(template.graph, join, { catalog, path })).find(Boolean);
}

/** Where wires land. On a node's body it is the first socket that fits, a free one before a wired one. */
export function findLanding(draft: Draft, scene: Scene, ends: WireEnd[], hit: Hit): Landing | undefined {
  const side = ends[0]?.side === "output" ? "input" : "output";
  const landOn = (socket: WireEnd, at: Point, through?: string): Landing => {
    const refusal = whyNot(draft, ends, socket);
    return refusal ? { refusal } : { at, edits: joinsTo(ends, socket).map((join) => ({ ...join, through })) };
  };
  const landOnJack = (node: SceneNode, jack: Jack) => landOn(jack.end, jackPoint(node, jack));
  if (hit.kind === "dot") return hit.dot.from && landOn({ side: "output", ...hit.dot.from }, hit.dot, hit.dot.id);
  if (hit.kind !== "jack" && hit.kind !== "node") return undefined;
  const { node } = hit;
  if (hit.kind === "jack" && hit.jack.end.side === side) return landOnJack(node, hit.jack);

  const { face } = node;
  const input = hit.kind === "node" && side === "input" ? hit.field?.input : undefined;
  const under = input === undefined ? undefined : findJack(face, { side: "input", node: face.id, input });
  const type = typeAt(scene, ends[0]);
  const rank = (jack: Jack) =>
    Number(jack.type !== type) * 4 + Number(jack.isWidget) * 2 + Number(side === "input" && jack.isWired);
  const jacks = (side === "input" ? face.inputs : face.outputs).toSorted((a, b) => rank(a) - rank(b));
  const fitting = [...(under ? [under] : []), ...jacks].find((jack) => !whyNot(draft, ends, jack.end));
  if (fitting) return landOnJack(node, fitting);
  const nearest = jacks[0]?.type === type ? jacks[0] : (under ?? (hit.kind === "jack" ? hit.jack : undefined));
  return nearest ? landOnJack(node, nearest) : { refusal: `${face.title} has no ${side} for ${type}.` };
}

/** The type of a socket. */
export function typeAt({ nodes }: Scene, end: WireEnd | undefined): string {
  const node = end && nodes.get(end.node);
  return (node && findJack(node.face, end)?.type) ?? "*";
}

function joinsTo(ends: WireEnd[], socket: WireEnd): Connect[] {
  return ends.flatMap((end) => {
    const [from, to] = end.side === "output" ? [end, socket] : [socket, end];
    if (from.side !== "output" || to.side !== "input") return [];
    return { type: "connect", from: { node: from.node, output: from.output }, to: { node: to.node, input: to.input } };
  });
}
