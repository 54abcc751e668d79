import { type Json, stringifyJson } from "@gesso/graph-core";
import { LIMITS } from "../limits.ts";
import { calculate } from "./calculate.ts";
import { type NodeCall, toNumber } from "./node-call.ts";
import { outputSize, readPair, sizeOfArea } from "./output-size.ts";

/** The number, text or boolean on one output of a node: exact for primitives, sizes and arithmetic, else a stand-in. */
export function outputScalar(call: NodeCall, slot: number): Json {
  const { name = "", type = "STRING" } = call.nodeClass.outputs[slot] ?? {};
  const scalar = byClass(call, slot) ?? byName(call, name.toLowerCase(), type);
  if (type === "BOOLEAN") return Boolean(scalar);
  if (type === "FLOAT") return toNumber(scalar) ?? 1;
  // A seed past 2^53 must stay exact.
  if (type === "INT") return typeof scalar === "bigint" ? scalar : Math.trunc(toNumber(scalar) ?? 1);
  if (scalar === undefined) return `Placeholder text from ${call.nodeClass.title}.`;
  return typeof scalar === "string" ? scalar : stringifyJson(scalar);
}

function byClass(call: NodeCall, slot: number): Json | undefined {
  const text = (name: string) => call.text(name) ?? "";
  if (call.name.startsWith("ComfyUIDeployExternal")) return call.input("default_value")?.scalar;
  switch (call.name) {
    case "ComfyMathExpression":
      return calculate(text("expression"), (name) => call.number(`values.${name}`));
    case "ResolutionSelector": {
      const shape = readPair(text("aspect_ratio"), ":") ?? { width: 1, height: 1 };
      const { width, height } = sizeOfArea(shape, call.number("megapixels") ?? 1, call.number("multiple") ?? 8);
      return slot === 0 ? width : height;
    }
    case "StringConcatenate":
      return text("string_a") + text("delimiter") + text("string_b");
    case "StringReplace": {
      const parts = text("find") ? text("string").split(text("find")) : [text("string")];
      // Keeps just enough parts to pass the limit, so that the caller refuses a runaway text before it is built.
      return parts.slice(0, 2 + LIMITS.textLength / Math.max(1, text("replace").length)).join(text("replace"));
    }
    case "CustomCombo":
      return slot === 0 ? text("choice") : (call.number("index") ?? 0);
    default:
      return undefined;
  }
}

function byName(call: NodeCall, name: string, type: string): Json | undefined {
  if (name === "width" || name === "height") return outputSize(call, "IMAGE")[name];
  const same = call.input(name, "value", "source")?.scalar;
  if (same !== undefined) return same;
  if (/^(batch_size|count|frame_count)$/.test(name)) return call.picture?.count;
  if (/^(fps|frame_rate)$/.test(name)) return 24;
  return [...call.inputs.values()].find((value) => value.type === type && value.scalar !== "")?.scalar;
}
