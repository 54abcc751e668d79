import { getOwn } from "@gesso/graph-core";
import type { Policy } from "./policy.ts";

/** In pixels. */
export interface Size {
  width: number;
  height: number;
}

/** What a text says of the asset that is wanted. */
export interface SizeReading {
  /** With each tag spelled out as words, and without its `WxH`. */
  text: string;
  type: string | null;
  target: Size | null;
  /** Why it cannot be taken. It ends a sentence that starts with the parameter's name. */
  problem?: string;
}

const COMMON_TAGS: Record<string, Size> = {
  icon: { width: 512, height: 512 },
  splash_screen: { width: 1080, height: 1920 },
  banner: { width: 728, height: 90 },
  illustration: { width: 1024, height: 1024 },
};
/** Smaller numbers describe the subject, as in a 4x4 truck. */
const LEAST_SIDE = 16;
const MOST_SIDE = 8192;
const TAG = /\[([a-z][a-z0-9_ -]{0,63})\]/gi;
const UNIT = String.raw`(?:[cm]?m|in(?:ch(?:es)?)?\.|inch(?:es)?|ft|feet|foot|met(?:er|re)s?|grid|tiles|cells|board)(?!\p{L})`;
const SIZE = new RegExp(
  String.raw`(?<![\p{L}\p{N}#]|\d[.,]|\d ?[x×] ?)([1-9]\d{0,8}) ?[x×] ?([1-9]\d{0,8})(?: ?px)?(?![\p{L}\p{N}]|[.,]\d| ?[x×] ?\d| ${UNIT})`,
  "giu",
);
const SUBJECT = /^ (?!(?:of|for|with|in|that|showing) )[^,.:;]/i;
const GAP = "\uffff";

/** The tags that a policy knows, with their sizes. */
export function assetTagsOf(policy: Policy | undefined): Record<string, Size> {
  return policy === undefined || policy.sizes === false ? {} : { ...COMMON_TAGS, ...policy.assetTags };
}

/** Reads an asset tag and a `WxH` out of a text. The `WxH` outweighs the tag's size. */
export function readSize(written: string, policy: Policy | undefined): SizeReading {
  if (policy === undefined || policy.sizes === false) return { text: written, type: null, target: null };
  const tags = assetTagsOf(policy);
  const types = new Set<string>();
  const sizes = new Map<string, Size>();
  const marked = written
    .replace(SIZE, (whole, across: string, down: string) => {
      const size = { width: Number(across), height: Number(down) };
      if (Math.min(size.width, size.height) < LEAST_SIDE) return whole;
      sizes.set(`${size.width}x${size.height}`, size);
      return GAP;
    })
    .replace(TAG, (whole, name: string, at: number, text: string) => {
      const type = name.toLowerCase().replace(/[ -]/g, "_");
      if (!Object.hasOwn(tags, type) || Object.hasOwn(policy.tokens ?? {}, name)) return whole;
      types.add(type);
      // `[icon] a key` is a heading and its subject, where `[icon] of a key` is one phrase.
      const isHeading = at === 0 && SUBJECT.test(text.slice(whole.length, whole.length + 16));
      return type.replaceAll("_", " ") + (isHeading ? "," : "");
    });
  const [type = null] = types;
  const [size] = sizes.values();
  const target = size ?? (type === null ? null : (getOwn(tags, type) ?? null));
  const problem = findProblem([...types], sizes);
  return { text: size ? closeGaps(marked) : marked, type, target, ...(problem && { problem }) };
}

function findProblem(types: string[], sizes: Map<string, Size>): string | undefined {
  if (types.length > 1) return `has the tags ${types.map((type) => `[${type}]`).join(" and ")}. Keep one`;
  if (sizes.size > 1) return `has the sizes ${[...sizes.keys()].slice(0, 5).join(" and ")}. Keep one`;
  const [[written, size] = []] = sizes;
  if (size && Math.max(size.width, size.height) > MOST_SIDE)
    return `asks for ${written}, and a side may have ${MOST_SIDE} pixels at most`;
  return undefined;
}

/** Takes out each gap with the brackets and the comma that only served it. */
function closeGaps(text: string): string {
  const parts = text.replaceAll(`(${GAP})`, GAP).replaceAll(`[${GAP}]`, GAP).split(GAP);
  // Only the last piece is looked at, or a long text of sizes would take quadratic time.
  const pieces = parts.splice(0, 1);
  for (const after of parts) {
    let left = "";
    while (left === "" && pieces.length > 0) left = pieces.pop()?.trimEnd() ?? "";
    const right = after.trimStart();
    if (left === "") pieces.push(right.replace(/^[,;]\s*/, ""));
    else if (right === "" || /^[,;.]/.test(right))
      pieces.push(/[,;]/.test(left.slice(-1)) ? left.slice(0, -1) : left, right);
    else pieces.push(left, ` ${right}`);
  }
  return pieces.join("");
}
