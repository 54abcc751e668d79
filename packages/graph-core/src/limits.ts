import { WorkflowError } from "./finding.ts";

/** How much input is accepted. Past a limit, Gesso refuses at once and names it. */
export interface Limits {
  /** Bytes of workflow JSON, also after decompressing it from an image. */
  jsonBytes: number;
  /** Levels of nesting in JSON. */
  jsonDepth: number;
  /** Values in workflow JSON. Memory follows this more closely than it follows the bytes. */
  jsonValues: number;
  /** Nodes after expanding subgraphs. */
  nodes: number;
  /** Levels of subgraphs inside subgraphs. */
  subgraphDepth: number;
  /** Bytes of an image, video or sound. */
  mediaBytes: number;
  /** Width times height of an image. */
  imagePixels: number;
}

const MB = 2 ** 20;

/** The limits that apply unless a setting says otherwise. */
export const DEFAULT_LIMITS: Readonly<Limits> = {
  jsonBytes: 32 * MB,
  jsonDepth: 100,
  // Real workflows take 12 bytes a value or more, so they reach the limit on bytes first.
  jsonValues: 4_000_000,
  nodes: 20_000,
  subgraphDepth: 32,
  mediaBytes: 200 * MB,
  imagePixels: 100_000_000,
};

/** The variable behind each limit. `most` is what the call stack, or the longest string or buffer, can take. */
const SETTINGS: Record<keyof Limits, { name: string; unit: number; most: number }> = {
  jsonBytes: { name: "GESSO_MAX_JSON_MB", unit: MB, most: 500 },
  jsonDepth: { name: "GESSO_MAX_JSON_DEPTH", unit: 1, most: 1000 },
  jsonValues: { name: "GESSO_MAX_JSON_VALUES", unit: 1, most: 1e9 },
  nodes: { name: "GESSO_MAX_NODES", unit: 1, most: 1e7 },
  subgraphDepth: { name: "GESSO_MAX_SUBGRAPH_DEPTH", unit: 1, most: 500 },
  mediaBytes: { name: "GESSO_MAX_MEDIA_MB", unit: MB, most: 2000 },
  imagePixels: { name: "GESSO_MAX_MEGAPIXELS", unit: 1e6, most: 1e6 },
};

/** The limits that environment variables set. Throws a WorkflowError that names a variable with a bad value. */
export function readLimits(env: Record<string, string | undefined>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [key, { name, unit, most }] of Object.entries(SETTINGS)) {
    const text = env[name]?.trim();
    if (!text) continue;
    const value = Math.round(Number(text) * unit);
    if (!/^\d+(\.\d+)?$/.test(text) || value < 1 || Number(text) > most) {
      const message = `${name} must be a number above 0 and at most ${most}, not "${text}". Correct it or unset it.`;
      throw new WorkflowError("bad_setting", message);
    }
    limits[key as keyof Limits] = value;
  }
  return limits;
}

/** The refusal of input past a limit. It ends with the next step, and with the setting as the other way out. */
export function pastLimit(limit: keyof Limits, cause: string, nextStep: string): WorkflowError {
  const code = limit === "nodes" ? "too_many_nodes" : limit.endsWith("Depth") ? "too_deep" : "too_large";
  return new WorkflowError(code, `${cause}. ${nextStep}, or raise ${SETTINGS[limit].name}.`);
}

/** Whether an error is the refusal of input past a limit. */
export function isPastLimit({ code }: WorkflowError): boolean {
  return code.startsWith("too_");
}

/** The refusal of a workflow past the limit on nodes. */
export function tooManyNodes({ nodes }: Pick<Limits, "nodes">): WorkflowError {
  const cause = `The workflow has more than ${nodes} nodes, counting those in subgraphs, which is the limit`;
  return pastLimit("nodes", cause, "Split it up");
}

/** The refusal of JSON past the limit on its size. */
export function tooMuchJson({ jsonBytes }: Limits): WorkflowError {
  const cause = `The workflow JSON is larger than the limit of ${megabytes(jsonBytes)}`;
  return pastLimit("jsonBytes", cause, "Remove pictures or other data pasted into its nodes");
}

/** A size for a message. */
export function megabytes(bytes: number): string {
  return bytes < MB ? `${bytes} bytes` : `${Number((bytes / MB).toFixed(1))} MB`;
}
