import type { GraphNode } from "../graph/graph.ts";
import { byId } from "../graph/ids.ts";
import { asArray, asObject, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { compact, getOwn, omit } from "../json/records.ts";
import type { BrowserNode, Pack } from "./pack.ts";

const SUFFIX = " (rgthree)";
const LORA = /^lora_\d+$/;

/** These only set other nodes' modes, which are saved with those nodes, or do nothing at all. */
const CONTROLS = [
  "Label",
  "Bookmark",
  "Fast Muter",
  "Fast Bypasser",
  "Fast Groups Muter",
  "Fast Groups Bypasser",
  "Fast Actions Button",
  "Node Collector",
  "Node Combiner",
  "Mute / Bypass Relay",
  "Mute / Bypass Repeater",
];

/** The inputs that the browser adds to each class. */
const UNDECLARED = new Map([
  ["Power Lora Loader", /^lora_\d+$|Header|Add Lora/],
  ["Power Primitive", /^(type|value)$/],
  ["Power Puter", /^(outputs|code|[a-v])$/],
  ["Image Comparer", /^rgthree_comparer$/],
  ["Image or Latent Size", /^input$/],
]);

const nameOf = (className: string) => className.slice(0, -SUFFIX.length);

/** rgthree-comfy. */
export const rgthree: Pack = {
  id: "rgthree-comfy",
  owns: (className) => className.endsWith(SUFFIX),
  browserNodes: {
    ...Object.fromEntries(CONTROLS.map((name): [string, BrowserNode] => [name + SUFFIX, { kind: "browser" }])),
    "Reroute (rgthree)": { kind: "reroute" },
    "Random Unmuter (rgthree)": {
      kind: "browser",
      caveat:
        "unmutes a node at random on each run in ComfyUI's browser, which Gesso does not do. Unmute one yourself.",
    },
  },
  takesUndeclared: (className, input) => (UNDECLARED.get(nameOf(className)) ?? /^(any|ctx)_\d+$/).test(input),
  buttons: (className) => (className.startsWith("Display ") ? { output: "" } : undefined),
  showsOnly: (_, input) => ["rgthree_comparer", "PowerLoraLoaderHeaderWidget", "➕ Add Lora"].includes(input),
  linksFreely: (className, socket) => nameOf(className) === "Power Puter" && typeof socket === "number",
  drawsSeed: (className, input, value) =>
    nameOf(className) === "Seed" && input === "seed" && (value === -1 || value === -2 || value === -3),

  // A Power Prompt shows an "insert" list only if there is something to insert.
  lacksWidget: (className, { name, options = [] }) =>
    className.includes("Power Prompt") &&
    (/^(target|crop)_/.test(name) ||
      (name.startsWith("insert_") && options.slice(1).every((option) => /^disable /i.test(String(option))))),

  outputs(node) {
    const { outputs, type } = node.inputs;
    const chosen = { "Power Puter": asObject(outputs?.value).outputs, "Power Primitive": type?.value };
    const types = [getOwn(chosen, nameOf(node.class)) ?? []].flat().map(String);
    return types.length > 0 ? types.map((type) => ({ name: type, type })) : undefined;
  },

  readValues(node, saved): JsonObject | undefined {
    const [first, second] = asArray(saved);
    const name = nameOf(node.class);
    if (name.startsWith("SDXL Power Prompt")) return present({ prompt_g: first, prompt_l: second });
    if (name.startsWith("Power Prompt")) return present({ prompt: first });
    switch (name) {
      case "Power Lora Loader":
        return readLoras(node, asArray(saved));
      case "Power Primitive":
        return present({ type: spellType(first ?? "STRING"), value: second ?? "" });
      case "Power Puter":
        return { outputs: { outputs: listed(first ?? "STRING", "outputs").map(spellType) }, code: second ?? "" };
      case "Image Comparer":
        return { rgthree_comparer: { images: listed(first ?? [], "images").map(comparedImage) } };
      default:
        return undefined;
    }
  },

  writeValues(node, named) {
    switch (nameOf(node.class)) {
      case "Power Lora Loader": {
        const loras = byId(named).flatMap(([name, row]) => (LORA.test(name) ? [row] : []));
        return [{}, { type: "PowerLoraLoaderHeaderWidget" }, ...loras, {}, ""];
      }
      case "Power Primitive":
        return [named.type ?? "STRING", named.value ?? ""];
      case "Power Puter":
        return [named.outputs ?? "STRING", named.code ?? ""];
      case "Image Comparer":
        return [asObject(named.rgthree_comparer).images ?? []];
      default:
        return undefined;
    }
  },

  impliedProperties(node) {
    const separate = Object.values(node.inputs).some(({ value }) => asObject(value).strengthTwo !== undefined);
    return nameOf(node.class) === "Power Lora Loader" && separate ? { "Show Strengths": SEPARATE } : undefined;
  },
};

const SEPARATE = "Separate Model & Clip";

function readLoras(node: GraphNode, saved: Json[]): JsonObject {
  const separate = asObject(node.carried?.properties)["Show Strengths"] === SEPARATE;
  const loras = saved
    .filter(isJsonObject)
    .filter((row) => row.lora !== undefined)
    .map((row) => (separate ? { ...row, strengthTwo: row.strengthTwo ?? 1 } : omit(row, ["strengthTwo"])));
  return Object.fromEntries(loras.map((row, at) => [`lora_${at + 1}`, row]));
}

function present(values: Record<string, Json | undefined>): JsonObject {
  return compact(values) as JsonObject;
}

/** Versions of the pack have saved one item, a list, and an object around a list. */
function listed(saved: Json, key: string): Json[] {
  return isJsonObject(saved) ? asArray(saved[key]) : [saved].flat();
}

function spellType(type: Json): Json {
  return type === "BOOL" ? "BOOLEAN" : type;
}

function comparedImage(image: Json, at: number): Json {
  return isJsonObject(image) ? image : { url: image, name: at === 0 ? "A" : "B", selected: true };
}
