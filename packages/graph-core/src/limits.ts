/** How much input is accepted. Past a limit, Gesso refuses at once and names it. */
export interface Limits {
  /** Bytes of workflow JSON, also after decompressing it from an image. */
  jsonBytes: number;
  /** Levels of nesting in JSON. */
  jsonDepth: number;
  /** Nodes after expanding subgraphs. */
  nodes: number;
  /** Levels of subgraphs inside subgraphs. */
  subgraphDepth: number;
  /** Bytes of an image, video or sound. */
  mediaBytes: number;
  /** Width times height of an image. */
  imagePixels: number;
}

/** The limits that apply unless a setting says otherwise. */
export const DEFAULT_LIMITS: Readonly<Limits> = {
  jsonBytes: 32 * 2 ** 20,
  jsonDepth: 100,
  nodes: 20_000,
  subgraphDepth: 32,
  mediaBytes: 200 * 2 ** 20,
  imagePixels: 100_000_000,
};
