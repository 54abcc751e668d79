import { byId } from "../graph/ids.ts";
import { asArray, asObject, isJsonObject } from "../json/json.ts";
import { omit } from "../json/records.ts";
import type { BrowserNode, Pack } from "./pack.ts";

const POWER_LORA = "Power Lora Loader (rgthree)";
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

/** rgthree-comfy. */
export const rgthree: Pack = {
  id: "rgthree-comfy",
  owns: (className) => className.endsWith(" (rgthree)"),
  browserNodes: {
    "Reroute (rgthree)": { kind: "reroute" },
    ...Object.fromEntries(CONTROLS.map((name): [string, BrowserNode] => [`${name} (rgthree)`, { kind: "browser" }])),
  },
  takesUndeclared: (className, input) =>
    className === POWER_LORA ? LORA.test(input) || /Header|Add Lora/.test(input) : /^(any|ctx)_\d+$/.test(input),
  drawsSeed: (className, input, value) =>
    className === "Seed (rgthree)" && input === "seed" && (value === -1 || value === -2 || value === -3),

  readValues(node, saved) {
    if (node.class !== POWER_LORA) return undefined;
    const separate = asObject(node.carried?.properties)["Show Strengths"] === "Separate Model & Clip";
    const loras = asArray(saved)
      .filter(isJsonObject)
      .filter((row) => row.lora !== undefined)
      .map((row) => (separate ? { ...row, strengthTwo: row.strengthTwo ?? 1 } : omit(row, ["strengthTwo"])));
    return Object.fromEntries(loras.map((row, at) => [`lora_${at + 1}`, row]));
  },

  writeValues(node, named) {
    if (node.class !== POWER_LORA) return undefined;
    const loras = byId(named).flatMap(([name, row]) => (LORA.test(name) ? [row] : []));
    return [{}, { type: "PowerLoraLoaderHeaderWidget" }, ...loras, {}, ""];
  },

  impliedProperties(node) {
    const separate = Object.values(node.inputs).some(({ value }) => asObject(value).strengthTwo !== undefined);
    return node.class === POWER_LORA && separate ? { "Show Strengths": "Separate Model & Clip" } : undefined;
  },
};
