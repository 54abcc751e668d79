import type { Inputs } from "@gesso/templates";
import type { z } from "zod";
import type { Terms } from "../queue/ticket.ts";
import { readReport } from "../runs/run-report.ts";
import { type outputSchema, viewOutput } from "../runs/view-output.ts";
import type { Row } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";

/** What the library knows a run by, besides its words. */
export interface Traits {
  preset: string | null;
  /** Its asset tag, such as `icon`. */
  type: string | null;
  /** All that it loaded, chosen or fixed, with `/` between folders. */
  models: string[];
}

/** A finished asset in the library. */
export interface Asset extends z.infer<typeof outputSchema>, Traits {
  run: string;
  template: string;
  prompt: string | null;
  caller: string;
  createdAt: string;
  rejected: boolean;
  placeholder: boolean;
  draft: boolean;
  /** It is a sprite sheet, and stands for its JSON and its animations too. */
  sheet: boolean;
  starred: boolean;
  tags: string[];
}

/** The columns that a run's traits are read from. */
export const TRAITS = { given: true, report: true, ticket: true } as const;

/** What is read of each asset. */
export const ASSET_INCLUDE = {
  tags: { select: { tag: true }, orderBy: { tag: "asc" } },
  run: {
    select: {
      ...TRAITS,
      ...({ templateId: true, status: true, placeholder: true, snapshotId: true } as const),
      ...({ caller: true, createdAt: true, words: true, inputs: true } as const),
      outputs: { where: { role: "asset" }, select: { filename: true, name: true, width: true } },
    },
  },
} as const;

/** An asset as it is read. */
export type AssetRow = Row.Prisma.OutputGetPayload<{ include: typeof ASSET_INCLUDE }>;

/** A run's traits. */
export function readTraits(run: Pick<Row.Run, keyof typeof TRAITS>): Traits {
  return {
    preset: fromDocument<{ preset: string | null }>(run.given).preset,
    type: readReport(run.report).prompt?.type ?? null,
    models: fromDocument<Terms>(run.ticket).models,
  };
}

/** Whether a file is only the JSON or an animation of a sprite sheet. */
export function isPartOfSheet({ filename, name, run }: AssetRow): boolean {
  const stem = /^(.+?)\.(json|animated\.\w+)$/.exec(filename)?.[1];
  if (stem === undefined) return false;
  return run.outputs.some((other) => other.name === name && other.width !== null && stemOf(other.filename) === stem);
}

/** An asset as people see it. */
export function viewAsset(row: AssetRow): Asset {
  const { run } = row;
  const written = readReport(run.report).prompt?.raw ?? fromDocument<Inputs>(run.inputs).prompt;
  const atlas = `${stemOf(row.filename)}.json`;
  return {
    ...viewOutput(row, ""),
    ...readTraits(run),
    run: row.runId,
    template: run.templateId,
    prompt: typeof written === "string" ? written : null,
    caller: run.caller,
    createdAt: run.createdAt.toISOString(),
    rejected: run.status === "rejected",
    placeholder: run.placeholder,
    draft: run.snapshotId !== null,
    sheet: row.width !== null && run.outputs.some(({ filename, name }) => name === row.name && filename === atlas),
    starred: row.starredBy !== null,
    tags: row.tags.map(({ tag }) => tag),
  };
}

function stemOf(filename: string): string {
  return filename.replace(/\.\w+$/, "");
}
