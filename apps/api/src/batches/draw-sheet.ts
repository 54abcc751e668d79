import sharp, { type OverlayOptions } from "sharp";
import type { Deps } from "../deps.ts";
import { describeValues } from "./batch-plan.ts";
import { layOutSheet } from "./lay-out-sheet.ts";
import type { BatchCell, BatchDetail } from "./views.ts";

const GAP = 8;
const LINE = 18;
const LETTER = 7;
const SIDE_LABEL = 176;
const TITLE = 40;
const TILE = { most: 320, least: 24 };
// Tiles shrink to keep a sheet within what a viewer can open, and what the labels' renderer can draw.
const SHEET = { pixels: 24e6, side: 30_000 };

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A batch's pictures on one PNG: a grid under and beside the labels of its axes, or a list with a caption to each. */
export async function drawSheet(deps: Deps, batch: BatchDetail, across?: string): Promise<Buffer> {
  const layout = batch.axes.length > 1 || across ? layOutSheet(batch.axes, across) : null;
  const grid = layout?.down.length ? layout : null;
  const columns = grid?.across.labels.length ?? Math.ceil(Math.sqrt(batch.size * 1.5));
  const lines = grid?.lines.map(({ rows }) => rows) ?? wrap(batch.size, columns);
  const fitting = Math.min(Math.sqrt(SHEET.pixels / batch.size), SHEET.side / Math.max(columns, lines.length) - GAP);
  const tile = fitTile(batch, Math.floor(Math.max(TILE.least, Math.min(TILE.most, fitting))));
  const caption = grid ? 0 : 2 * LINE + 4;
  const origin = { left: GAP * 2 + (grid ? SIDE_LABEL : 0), top: GAP + TITLE + (grid ? 2 * LINE + 4 : 0) };
  const boxAt = (x: number, y: number): Box => ({
    left: origin.left + x * (tile.width + GAP),
    top: origin.top + y * (tile.height + caption + GAP),
    ...tile,
  });
  const end = boxAt(Math.min(columns, batch.size), lines.length);
  const [width, height] = [Math.max(end.left + GAP, 480), end.top + GAP];

  const name = `${batch.template}@${batch.version ?? batch.revision.slice(0, 7)}`;
  const mark = batch.placeholder ? "Placeholders · " : "";
  const head = { left: GAP * 2, top: GAP * 2, width: width - GAP * 4, height: LINE };
  const marks = [text(`${mark}${batch.title} · ${name}`, head, 'font-weight="bold" fill="#f0ece4"')];
  for (const [x, label] of grid?.across.labels.entries() ?? [])
    marks.push(text(label, { ...boxAt(x, 0), top: GAP + TITLE, height: 2 * LINE }));
  for (const [y, { label }] of grid?.lines.entries() ?? [])
    marks.push(text(label, { ...boxAt(0, y), left: GAP * 2, width: SIDE_LABEL - GAP }));

  const pictures: OverlayOptions[] = [];
  for (const [y, rows] of lines.entries()) {
    for (const [x, row] of rows.entries()) {
      const [cell, box] = [batch.runs[row - 1], boxAt(x, y)];
      if (!cell) continue;
      const input = await shrink(deps, cell, tile);
      marks.push(`<rect x="${box.left}" y="${box.top}" width="${box.width}" height="${box.height}" fill="#242220"/>`);
      if (input) pictures.push({ input, left: box.left, top: box.top });
      else marks.push(text(standIn(cell), { ...box, left: box.left + GAP, top: box.top + GAP, height: LINE }));
      if (!grid)
        marks.push(
          text(`${row}. ${describeValues(cell.values)}`, { ...box, top: box.top + box.height + 2, height: 2 * LINE }),
        );
    }
  }
  const ground = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12" fill="#b8b2a7"><rect width="100%" height="100%" fill="#131211"/>${marks.join("")}</svg>`;
  return sharp(Buffer.from(ground), { limitInputPixels: false }).composite(pictures).png().toBuffer();
}

function wrap(count: number, columns: number): number[][] {
  const rows = Array.from({ length: count }, (_, index) => index + 1);
  return Array.from({ length: Math.ceil(count / columns) }, (_, y) => rows.slice(y * columns, (y + 1) * columns));
}

/** Tiles take the shape of the first picture, unless that leaves no room for a label. */
function fitTile({ runs }: BatchDetail, side: number): Pick<Box, "width" | "height"> {
  const first = runs.flatMap(({ outputs }) => outputs).find(({ width }) => width !== null);
  const ratio = Math.min(2, Math.max(0.5, (first?.width ?? 1) / (first?.height ?? 1)));
  return { width: Math.round(side * Math.min(1, ratio)), height: Math.round(side / Math.max(1, ratio)) };
}

async function shrink({ blobs, settings }: Deps, cell: BatchCell, { width, height }: Pick<Box, "width" | "height">) {
  const picture = cell.freed ? undefined : cell.outputs.find((output) => output.width !== null);
  if (!picture) return undefined;
  return sharp(await blobs.read(picture.sha256), { limitInputPixels: settings.limits.imagePixels, autoOrient: true })
    .resize(width, height, { fit: "contain", background: "#0000" })
    .png({ compressionLevel: 1 })
    .toBuffer()
    .catch(() => undefined);
}

function standIn({ freed, status, outputs }: BatchCell): string {
  return freed ? "freed" : (outputs[0]?.filename ?? status);
}

/** Words within a box, broken into lines by their count of letters, since nothing here can measure them. */
function text(words: string, { left, top, width, height }: Box, style = ""): string {
  const [letters, most] = [Math.max(2, Math.floor(width / LETTER)), Math.max(1, Math.floor(height / LINE))];
  const clean = words.replace(/[\s\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, " ");
  const lines = clean.match(new RegExp(`\\S.{0,${letters - 1}}(?= |$)|\\S{${letters}}`, "gu")) ?? [];
  return lines
    .slice(0, most)
    .map((line, index) => {
      const shown = index === most - 1 && lines.length > most ? `${line}…` : line;
      const safe = shown.replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
      return `<text x="${left}" y="${top + 13 + index * LINE}" ${style}>${safe}</text>`;
    })
    .join("");
}
