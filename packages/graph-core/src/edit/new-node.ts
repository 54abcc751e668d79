import { findClass, type InputSpec, type NodeClass } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import type { GraphNode, Signature } from "../graph/graph.ts";
import { presentValues } from "../graph/shapes.ts";
import { packSignature } from "../import/pack-signature.ts";
import type { Json } from "../json/json.ts";
import { compact, getOwn, setOwn } from "../json/records.ts";
import { browserNode, packOf, takesUndeclared } from "../packs/packs.ts";
import { readControl } from "../widgets/read-widgets.ts";
import { widgetDefault } from "../widgets/widget-slots.ts";
import type { EditContext } from "./edit.ts";
import { refuse } from "./refuse.ts";

/** The sockets of a primitive that has not yet been wired to a widget. */
export const IDLE_PRIMITIVE: Signature = { inputs: [], outputs: [{ name: "connect to widget input", type: "*" }] };

const ANY = { name: "*", type: "*" };
const UNNAMED = { name: "", type: "*" };

/** A node of a class as ComfyUI's frontend makes it. */
export function newNode(className: string, context: EditContext): GraphNode {
  const node: GraphNode = { class: className, inputs: {} };
  switch (browserNode(className)?.kind) {
    case "note":
      return { ...node, inputs: { text: { value: "" } }, signature: { inputs: [], outputs: [] } };
    case "reroute": {
      const carried = { properties: { showOutputText: false, horizontal: false } };
      return { ...node, signature: { inputs: [UNNAMED], outputs: [UNNAMED] }, carried };
    }
    case "primitive":
      return { ...node, signature: IDLE_PRIMITIVE, carried: { properties: { "Run widget replace on values": false } } };
    case "set":
      return { ...node, inputs: { name: { value: "" } }, signature: { inputs: [ANY], outputs: [ANY] } };
    case "get":
      return { ...node, inputs: { name: { value: "" } }, signature: { inputs: [], outputs: [ANY] } };
    case "browser":
      return refuse(`Only ComfyUI's own editor can make a ${className}. Add it there, and paste it here.`);
  }
  const nodeClass = findClass(context.catalog, className);
  if (!nodeClass) refuse(`The catalog has no node "${className}". Choose a backend that has its pack.`);
  const filled = withDefaults(node, { nodeClass, context });
  // A pack's browser code may add widgets, and what it reads from no saved values is what those start with.
  for (const [name, value] of Object.entries(packOf(className).readValues?.(node, []) ?? {})) {
    const isRead = takesUndeclared(className, name) || nodeClass.inputs.some((spec) => spec.name === name);
    if (isRead && !getOwn(filled.inputs, name)) setOwn(filled.inputs, name, { value });
  }
  return compact({ ...filled, signature: packSignature(filled, nodeClass) });
}

interface Defaults {
  nodeClass: NodeClass;
  context: EditContext;
  /** Inputs that stay as they are. */
  except?: string[];
}

/** The node with a first value in each widget that has none, and in those that these values bring. */
export function withDefaults(node: GraphNode, { nodeClass, context, except = [] }: Defaults): GraphNode {
  const filled = { ...node, inputs: { ...node.inputs } };
  const done = new Set(except);
  const backendClass = context.backend && findClass(context.backend, node.class);
  const next = () => inputSpecs(nodeClass, presentValues(filled)).find(({ name, widget }) => widget && !done.has(name));
  for (let spec = next(); spec; spec = next()) {
    const { name } = spec;
    done.add(name);
    if (packOf(node.class).lacksWidget?.(node.class, spec)) continue;
    const listed = backendClass && inputSpecs(backendClass, presentValues(filled)).find((own) => own.name === name);
    const value = firstValue(spec, listed?.options ?? spec.options ?? []);
    const control = spec.control ? readControl(spec.controlDefault ?? "randomize") : undefined;
    if (value !== undefined) setOwn(filled.inputs, name, compact({ value, control, ...getOwn(filled.inputs, name) }));
  }
  return filled;
}

function firstValue(spec: InputSpec, files: Json[]): Json | undefined {
  const usual = widgetDefault(spec);
  if (spec.defaultOmitted) return "";
  if (spec.type !== "COMBO" || spec.multiselect) return usual;
  const listsFiles = spec.model || spec.upload || usual === undefined;
  return listsFiles && !files.some((file) => file === usual) ? (files[0] ?? usual) : usual;
}
