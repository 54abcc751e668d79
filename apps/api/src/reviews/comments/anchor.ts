import type { Canvas, Graph } from "@gesso/graph-core";
import { getOwn } from "@gesso/graph-core";
import type { Place } from "@gesso/graph-core/compare";
import { z } from "zod";
import type { Db, Row } from "../../storage/database.ts";
import { pairOutputs } from "../evidence/view-evidence.ts";
import { pairOf, type Review, seenOf } from "../review.ts";
import type { Anchor } from "../views.ts";

const side = z.enum(["before", "after"]);
const name = z.string().max(1000);
const fraction = z.number().min(0).max(1);

/** What a thread is about. */
export const anchorSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("review") }),
  z.object({
    type: z.literal("node"),
    side,
    place: z.object({ subgraph: name.nullable(), node: name }),
    input: name.optional(),
  }),
  z.object({
    type: z.literal("spot"),
    side,
    sample: name,
    output: name,
    index: z.int().min(0),
    x: fraction,
    y: fraction,
  }),
]) satisfies z.ZodType<Anchor>;

/** A place on a picture. */
export type Spot = Extract<Anchor, { type: "spot" }>;

/** An anchor as it is stored. A spot keeps the picture that it was put on. */
export type StoredAnchor =
  Exclude<Anchor, Spot> | (Spot & { picture: Pick<Row.Output, "runId" | "filename" | "sha256" | "width" | "height"> });

/** The canvas that a node is on, if it is there. */
export function canvasAt(graph: Graph, { subgraph, node }: Place): Canvas | undefined {
  const canvas = subgraph === null ? graph : getOwn(graph.subgraphs, subgraph);
  return canvas && getOwn(canvas.nodes, node) ? canvas : undefined;
}

/** The file that a review now shows at a spot. */
export async function findPicture(db: Db, review: Review, spot: Spot): Promise<Row.Output | undefined> {
  const where = { reviewNumber: review.number, pair: pairOf(seenOf(review)), name: spot.sample };
  const sample = await db.reviewSample.findFirst({ where });
  const filesOf = async (runId?: string | null) =>
    runId ? db.output.findMany({ where: { runId, role: "asset" }, orderBy: { position: "asc" } }) : [];
  const pairs = pairOutputs(await filesOf(sample?.beforeRunId), await filesOf(sample?.afterRunId));
  return pairs.find(({ name, index }) => name === spot.output && index === spot.index)?.[spot.side] ?? undefined;
}
