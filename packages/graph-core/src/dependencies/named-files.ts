import type { NodeClass } from "../catalog/catalog.ts";
import { asArray, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { embeddingsIn } from "./embeddings-in.ts";
import type { SurveyedNode } from "./survey-nodes.ts";

/** A file that a value of a node names. */
export interface NamedFile {
  kind: "model" | "embedding" | "file";
  name: string;
  /** Absent if the node's values cannot be named. */
  input?: string;
  /** Told by its extension alone. */
  inferred?: boolean;
  /** A row of a LoRA stack, which may be switched off. */
  row?: "on" | "off";
}

const MODEL_FILE = /\.(safetensors|sft|ckpt|pt2?|pth|bin|pkl|gguf|onnx|engine|torchscript)$/i;
const INPUT_FILE =
  /\.(png|jpe?g|webp|gif|bmp|tiff?|avif|exr|mp4|webm|mkv|mov|avi|mp3|wav|flac|ogg|opus|m4a|glb|latent)( \[\w+\])?$/i;
/** Choices of loaders that are not files. */
const NO_FILE = /^(|\[?none\]?|pixel_space|baked vae|choose)$/i;

/** The models, embeddings and input files that a node names. It needs no signature for those that their extension tells. */
export function namedFiles({ node, values }: SurveyedNode, nodeClass: NodeClass | undefined): NamedFile[] {
  const readsText = !nodeClass || passesText(nodeClass);
  const isLoose = !nodeClass || (nodeClass.pack !== undefined && !nodeClass.isOutput);
  const read = (value: Json, { input, spec, literal }: Partial<SurveyedNode["values"][number]>): NamedFile[] => {
    if (isJsonObject(value)) return loraRow(value, input);
    if (typeof value !== "string") return [];
    if (spec?.model || spec?.upload)
      return NO_FILE.test(value) ? [] : [{ kind: spec.model ? "model" : "file", name: value, input }];
    const names = readsText ? embeddingsIn(value, Boolean(spec?.dynamicPrompts && !literal)) : [];
    if (names.length > 0) return names.map((name) => ({ kind: "embedding", name, input }));
    return !node.unresolved && (!isLoose || spec?.multiline) ? [] : byExtension(value, input);
  };
  const fed = values.flatMap((each) => read(each.value, each));
  const saved = node.unresolved?.values;
  if (isJsonObject(saved)) {
    const wired = new Set(values.map(({ input }) => input));
    return [
      ...fed,
      ...Object.entries(saved).flatMap(([input, value]) => (wired.has(input) ? [] : read(value, { input }))),
    ];
  }
  const unnamed = asArray(saved).flatMap((value) => read(value, {}));
  // A widget that a primitive or a promoted widget feeds keeps its stale value among the unnamed ones.
  const count = (files: NamedFile[], kind: NamedFile["kind"]) => files.filter((file) => file.kind === kind).length;
  const current = (["model", "embedding", "file"] as const).filter((kind) => count(unnamed, kind) > count(fed, kind));
  return [...fed, ...unnamed.filter(({ kind }) => current.includes(kind))];
}

/** Whether a class encodes text, or may hand it to one that does. */
function passesText({ inputs, outputs, paid }: NodeClass): boolean {
  const types = [...inputs.filter(({ widget }) => !widget), ...outputs].map(({ type }) => type);
  return !paid && types.some((type) => /^(CLIP|CONDITIONING|STRING|\*)$/.test(type));
}

function byExtension(name: string, input: string | undefined): NamedFile[] {
  if (name.length > 500 || /\n|^\w+:\/\/|^\.\w+$/.test(name)) return [];
  const kind = MODEL_FILE.test(name) ? "model" : INPUT_FILE.test(name) ? "file" : undefined;
  return kind ? [{ kind, name, input, inferred: true }] : [];
}

/** rgthree's Power Lora Loader skips a row that is off or has no strength. */
function loraRow({ lora, on, strength, strengthTwo }: JsonObject, input: string | undefined): NamedFile[] {
  if (typeof lora !== "string" || on === undefined || NO_FILE.test(lora)) return [];
  return [{ kind: "model", name: lora, input, row: on && (strength !== 0 || strengthTwo) ? "on" : "off" }];
}
