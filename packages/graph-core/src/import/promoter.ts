import type { Catalog } from "../catalog/catalog.ts";
import { type GraphNode, SUBGRAPH_INPUTS, type Subgraph } from "../graph/graph.ts";
import { Shapes } from "../graph/shapes.ts";
import { asArray, asId, asObject, type Json, type JsonObject, sameJson } from "../json/json.ts";
import { compact, getOwn, omit, setOwn, unlessEmpty } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";
import { quote, warning } from "../wording.ts";
import { Boundary } from "./boundary.ts";
import type { DraftCanvas } from "./read-canvas.ts";

interface Instance {
  id: string;
  node: GraphNode;
  boundary: Boundary;
  values: Json[];
  draft: DraftCanvas;
}

/**
 * Brings ComfyUI's three encodings of promoted widgets to one, as its frontend does on loading: each becomes an input of
 * the subgraph, and each instance holds its own value for it. It edits the graph that is being read in place.
 */
export class Promoter {
  private readonly subgraphs: Record<string, Subgraph>;
  private readonly catalog: Catalog;
  private readonly boundaries = new Map<Subgraph, Boundary>();

  constructor(subgraphs: Record<string, Subgraph>, catalog: Catalog) {
    this.subgraphs = subgraphs;
    this.catalog = catalog;
  }

  /** Takes a subgraph, with the inner inputs that each of its inputs feeds, in the file's order. */
  add(subgraph: Subgraph, feeds: Target[][]): void {
    const shapes = new Shapes(this.subgraphs, this.catalog);
    this.boundaries.set(
      subgraph,
      new Boundary(subgraph, feeds, { shapes, boundaryOf: (node) => this.boundaryOf(node) }),
    );
  }

  /** The canvases must come innermost first. */
  run(drafts: DraftCanvas[]): void {
    const all = drafts.flatMap((draft) => {
      const instances = this.instancesOn(draft);
      for (const instance of instances) applyListedValues(instance);
      for (const instance of instances) this.migrate(instance, drafts);
      return instances;
    });
    for (const instance of all) completeValues(instance);
  }

  private boundaryOf(node: GraphNode): Boundary | undefined {
    const subgraph = getOwn(this.subgraphs, node.class);
    return subgraph && this.boundaries.get(subgraph);
  }

  private instancesOn(draft: DraftCanvas): Instance[] {
    return Object.entries(draft.canvas.nodes).flatMap(([id, node]) => {
      const boundary = this.boundaryOf(node);
      return boundary ? [{ id, node, boundary, draft, values: asArray(draft.savedNodes.get(id)?.widgets_values) }] : [];
    });
  }

  private migrate(instance: Instance, drafts: DraftCanvas[]): void {
    const { node, boundary, values } = instance;
    const properties = asObject(node.carried?.properties);
    const titleOf = (id: string) =>
      drafts.find((draft) => draft.canvas.nodes === boundary.subgraph.nodes)?.looks.get(id)?.title;
    const direct: [string, Json | undefined][] = [];
    const kept = asArray(properties.proxyWidgets).filter((entry, at) => {
      const [id = "", widget = "", deepId] = asArray(entry).map(asId);
      const value = values[at] ?? undefined;
      if (id === "-1") direct.push([widget, value]);
      const inner = getOwn(boundary.subgraph.nodes, id);
      if (!inner) return false;
      if (widget.startsWith("$$")) return true;
      const known = boundary.inputFeeding({ node: id, input: widget });
      if (!known && inner.unresolved && value === undefined) return true;
      const cut = getOwn(inner.inputs, widget)?.link;
      const name = known ?? boundary.promote(id, widget, { deepId, titleOf });
      if (name !== undefined && !known && cut && cut.node !== SUBGRAPH_INPUTS) {
        const message = `its promoted widget "${widget}" takes the place of a wire inside it, as it does in ComfyUI. Check that value.`;
        instance.draft.problems.push([instance.id, warning("promotion_cuts_wire", message)]);
      }
      if (name !== undefined) hold(node, name, value);
      return false;
    });
    const names = new Set(boundary.widgets().map(({ name }) => name));
    for (const [name, value] of direct) if (names.has(name)) hold(node, name, value);
    keepProperties(node, {
      ...omit(properties, ["proxyWidgets", QUARANTINE]),
      ...(kept.length > 0 && { proxyWidgets: kept }),
    });
  }
}

/** Where ComfyUI parks entries that it could not migrate. Their values win over the listed ones on every load. */
const QUARANTINE = "proxyWidgetErrorQuarantine";

function applyListedValues({ id, node, boundary, values, draft }: Instance): void {
  const unused = asObject(node.carried?.properties).proxyWidgets ? [] : values.slice(boundary.widgets().length);
  if (unused.some((value) => value !== null && value !== "")) {
    const message = `has more saved values than promoted widgets, so ${quote(unused)} is not used. It was saved with another version of a node inside it, and its values may have shifted: check them, or use a catalog of that version.`;
    draft.problems.push([id, warning("extra_values", message)]);
  }
  const parked = asArray(asObject(node.carried?.properties)[QUARANTINE]).map(asObject);
  boundary.widgets().forEach(({ name, type }, at) => {
    const entry = parked.find(
      ({ originalEntry, hostValue }) => hostValue !== undefined && sameJson(originalEntry, ["-1", name]),
    );
    hold(node, name, entry?.hostValue ?? (type === "COMBO" ? (values[at] ?? undefined) : values[at]));
  });
}

function completeValues({ id, node, boundary, draft }: Instance): void {
  for (const { name, value } of boundary.widgets()) {
    const input = getOwn(node.inputs, name);
    if (input?.value === undefined) hold(node, name, value);
    if (input?.value !== null || input.link) continue;
    const message = `its promoted widget "${name}" is empty, and ComfyUI sends it so. Give it a value there, and save again.`;
    draft.problems.push([id, warning("missing_values", message)]);
  }
}

function hold(node: GraphNode, name: string, value: Json | undefined): void {
  if (value !== undefined) setOwn(node.inputs, name, { ...getOwn(node.inputs, name), value });
}

function keepProperties(node: GraphNode, properties: JsonObject): void {
  const carried = unlessEmpty(compact({ ...node.carried, properties: unlessEmpty(properties) }) as JsonObject);
  if (carried) node.carried = carried;
  else delete node.carried;
}
