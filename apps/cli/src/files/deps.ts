import type { Catalog, Dependencies, DependencyRow, DependencyUse } from "@gesso/graph-core";
import {
  checkDependencies,
  describeDependencies,
  findDependencies,
  lackedDependencies,
  mergeCatalogs,
} from "@gesso/graph-core";
import { EXIT } from "../cli-error.ts";
import { paint, plain, printJson, printNote } from "../print.ts";
import type { FileOptions } from "./load-catalog.ts";
import { loadCatalog } from "./load-catalog.ts";
import { loadFile } from "./load-file.ts";
import { loadLimits } from "./load-limits.ts";

const SHOWN_USES = 4;

/** `gesso deps` */
export async function deps(file: string, options: FileOptions): Promise<void> {
  const catalog = await loadCatalog(options.catalog);
  // The bundled signatures name the values of nodes that an older backend lacks.
  const signatures = options.catalog === undefined ? catalog : mergeCatalogs(catalog, await loadCatalog(undefined));
  const dependencies = checkDependencies(await listDependencies(file, signatures), catalog);
  const lacked = lackedDependencies(dependencies).length;
  const checked = catalog.listsFiles;
  if (lacked > 0) process.exitCode = EXIT.finding;
  if (options.json) return printJson({ file, checked, ok: lacked === 0, ...dependencies });

  const sections = describeDependencies(dependencies);
  const blocks = sections.map(({ title, rows }) => [
    styled("bold", title),
    ...rows.flatMap((row) => formatRow(row, checked)),
  ]);
  if (sections.length === 0) blocks.push(["It needs nothing but ComfyUI."]);
  if (checked)
    blocks.push([
      verdict(
        lacked,
        sections.flatMap(({ rows }) => rows),
      ),
    ]);
  process.stdout.write(`${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`);
  if (!checked && sections.length > 0) printNote("\nAdd --catalog URL to see which of these a ComfyUI lacks.");
}

async function listDependencies(file: string, catalog: Catalog): Promise<Dependencies> {
  const { graph, compiled, template } = await loadFile(file, catalog);
  const { prompt } = compiled;
  return template
    ? (await import("@gesso/templates")).templateDependencies({ template, prompt }, catalog, loadLimits())
    : findDependencies(graph, catalog, { prompt, limits: loadLimits() });
}

function formatRow(
  { name, status, needed, detail, notes, url, hash, uses }: DependencyRow,
  checked: boolean,
): string[] {
  const marks = {
    present: styled("green", "✓"),
    missing: needed ? styled("red", "✗") : styled("dim", "✗"),
    unknown: checked ? styled("yellow", "?") : "·",
  };
  const state = checked && status !== "present" ? status : undefined;
  const head = [
    styled(needed ? "reset" : "dim", name),
    ...[detail, state].flatMap((text) => (text ? styled("dim", text) : [])),
  ];
  const unresolved = uses.filter((use) => use.unresolved);
  const resolved = uses.filter((use) => !use.unresolved);
  const lines = [
    unresolved.length > 0 && `Unresolved: ${listUses(unresolved)}`,
    resolved.length > 0 && listUses(resolved, SHOWN_USES),
    ...notes,
    url,
    hash,
  ];
  return [
    `  ${marks[status ?? "unknown"]} ${head.join("  ")}`,
    ...lines.flatMap((line) => (line ? `      ${styled("dim", line)}` : [])),
  ];
}

function listUses(uses: DependencyUse[], most = uses.length): string {
  const nodes = [...new Set(uses.map(({ title, node }) => `${title} (#${node})`))];
  return nodes.slice(0, most).join(", ") + (nodes.length > most ? ` and ${nodes.length - most} more` : "");
}

function verdict(lacked: number, rows: DependencyRow[]): string {
  const unknown = rows.filter(({ needed, status }) => needed && status === "unknown").length;
  const doubt = unknown > 0 ? ` Its catalog does not tell about ${unknown}.` : "";
  if (lacked > 0) return `${styled("red", "✗")} The backend lacks ${lacked} of the things that a run needs.${doubt}`;
  return `${styled("green", "✓")} ${unknown > 0 ? "Nothing is known to be missing." : "The backend has all that a run needs."}${doubt}`;
}

function styled(style: Parameters<typeof paint>[0], text: string): string {
  return paint(style, plain(text).replace(/[\n\t]/g, " "), process.stdout);
}
