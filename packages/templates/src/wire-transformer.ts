import { DEFAULT_LIMITS, parseJson, stringifyJson } from "@gesso/graph-core";

// A reply wraps a workflow, which may itself be nested to the limit.
const MAX_DEPTH = 500;

/** Carries tRPC payloads as text in the lossless codec, so that big seeds and NaN survive. Both ends use it. */
export const wireTransformer = {
  serialize: (value: unknown): string | undefined => (value === undefined ? undefined : stringifyJson(value)),
  deserialize: (text: unknown): unknown =>
    typeof text === "string" ? parseJson(text, MAX_DEPTH, DEFAULT_LIMITS.jsonValues) : text,
};
