import { createHash } from "node:crypto";
import {
  type InputSpec,
  inputSpecs,
  isJsonObject,
  isLink,
  type Json,
  type NodeClass,
  type PromptNode,
} from "@gesso/graph-core";
import type { Picture, Theme, Value } from "./value.ts";

const NO_THEME: Theme = { digest: "", words: "" };
/** Whose size a node's result takes when several pictures come in. */
const LEADING_TYPES = ["LATENT", "IMAGE", "VIDEO", "MASK"];

/** One node about to run, with its wires resolved. */
export class NodeCall {
  readonly id: string;
  readonly name: string;
  readonly nodeClass: NodeClass;
  readonly specs: InputSpec[];
  /** In the order in which the class declares them. */
  readonly inputs = new Map<string, Value>();

  constructor(
    { id, node, nodeClass }: { id: string; node: PromptNode; nodeClass: NodeClass },
    results: Map<string, Value[]>,
  ) {
    this.id = id;
    this.name = node.class_type;
    this.nodeClass = nodeClass;
    this.specs = inputSpecs(nodeClass, node.inputs);
    const types = new Map(this.specs.map((spec) => [spec.name, spec.type]));
    for (const name of new Set([...types.keys(), ...Object.keys(node.inputs)])) {
      const given = Object.hasOwn(node.inputs, name) ? node.inputs[name] : undefined;
      const scalar = isJsonObject(given) ? (given.__value__ ?? given) : given;
      const value = isLink(given)
        ? results.get(given[0])?.[given[1]]
        : { type: types.get(name) ?? "*", scalar, theme: NO_THEME };
      if (given !== undefined && value) this.inputs.set(name, value);
    }
  }

  /** The input of the first of these names, which may be nested, as `width` is in `resize_type.width`. */
  input(...names: string[]): Value | undefined {
    for (const name of names) {
      const value = this.inputs.get(name) ?? [...this.inputs].find(([key]) => key.endsWith(`.${name}`))?.[1];
      if (value) return value;
    }
    return undefined;
  }

  number(...names: string[]): number | undefined {
    return toNumber(this.input(...names)?.scalar);
  }

  text(...names: string[]): string | undefined {
    const scalar = this.input(...names)?.scalar;
    return typeof scalar === "object" ? undefined : scalar?.toString();
  }

  /** The picture that this node works on. */
  get picture(): Picture | undefined {
    const pictured = [...this.inputs.values()].filter((value) => value.picture);
    const leading = LEADING_TYPES.flatMap((type) => pictured.filter((value) => value.type === type));
    return (leading[0] ?? pictured[0])?.picture;
  }

  /** The themes that come in, with this node's own seeds and texts. A node that adds none passes its theme on. */
  theme(extra: string[] = []): Theme {
    const parts = new Set(extra);
    const inherited = new Set<string>();
    const words: string[] = [];
    let [isSprite, seed]: [boolean, string | undefined] = [false, undefined];
    for (const [name, { scalar, theme }] of this.inputs) {
      const isText =
        typeof scalar === "string" &&
        (/prompt|^text/.test(name) || this.specs.some((spec) => spec.name === name && spec.multiline));
      const isSeed = /(^|[._])seed$/.test(name) && scalar !== undefined;
      seed = isSeed ? this.text(name) : (seed ?? theme.seed);
      if (isText || isSeed) parts.add(`${name}=${this.text(name)}`);
      else if (scalar === undefined && theme.digest) inherited.add(theme.digest);
      if (/negative/.test(name)) continue;
      words.push(isText ? scalar : scalar === undefined ? theme.words : "");
      isSprite ||= isText ? /\bsprites?\b/i.test(scalar) : scalar === undefined && Boolean(theme.isSprite);
    }
    const [only = ""] = inherited;
    const isNew = parts.size > 0 || inherited.size > 1;
    const digest = isNew
      ? createHash("sha256")
          .update([...parts, ...inherited].join("\0"))
          .digest("hex")
      : only;
    return { digest, words: words.find(Boolean) ?? "", isSprite, seed };
  }
}

/** A scalar as a finite number, cast as ComfyUI casts it. */
export function toNumber(scalar: Json | undefined): number | undefined {
  const number = typeof scalar === "object" || scalar === "" ? Number.NaN : Number(scalar);
  return Number.isFinite(number) ? number : undefined;
}
