import type { Catalog, Compiled, Finding, Graph, Prompt } from "@gesso/graph-core";
import { compile } from "@gesso/graph-core";
import type { Template } from "@gesso/templates";
import { catalogOfGraph } from "../backends/authoring-catalog.ts";
import type { TriedOn } from "../backends/views.ts";
import type { Deps } from "../deps.ts";
import { type LogEntry, readLogEntry } from "../history/log-entry.ts";
import { fromDocument } from "../storage/document.ts";
import { APPROVED, versionName } from "./refs.ts";
import type { Address } from "./resolve.ts";
import { defaultBranch, resolve } from "./resolve.ts";

/** A revision as its page and its form show it. */
export interface TemplateView extends Omit<Template, "format" | "graph"> {
  /** The ref that was asked for, or the one chosen for it. */
  ref: string;
  revision: string;
  version: string | null;
  /** What that version had run on when it was approved. Null if it has no version, or had not run for real. */
  triedOn: TriedOn | null;
  commit: LogEntry;
  /** What apps get now. */
  approved: { revision: string; version: string } | null;
  refs: { name: string; kind: string; revision: string }[];
  runnable: boolean;
  findings: Finding[];
  /** By flat id. */
  nodeTitles: Record<string, string>;
}

/** With no ref, authors are shown their branch, and those who generate are shown the approved revision if there is one. */
export async function viewTemplate(
  deps: Deps,
  address: Address & { prefer: "branch" | "approved" },
): Promise<TemplateView> {
  const { db } = deps;
  const { id } = address;
  const latest = await db.version.findFirst({ where: { templateId: id }, orderBy: { number: "desc" } });
  const ref = address.ref ?? (address.prefer === "approved" && latest ? APPROVED : await defaultBranch(db, id));
  const { revision, version } = await resolve(deps, { id, ref });
  const { format: _format, graph: _graph, ...template } = revision.template;
  const { findings } = await db.revision.findUniqueOrThrow({ where: { id: revision.id }, select: { findings: true } });
  const refs = await db.ref.findMany({ where: { templateId: id }, orderBy: { name: "asc" } });
  const approval = version === null ? null : await db.version.findFirst({ where: { templateId: id, number: version } });
  return {
    ...template,
    ref,
    revision: revision.id,
    version: versionName(version),
    triedOn: approval?.triedOn ? fromDocument(approval.triedOn) : null,
    commit: await readLogEntry(db, revision.id),
    approved: latest && { revision: latest.revisionId, version: `v${latest.number}` },
    refs: refs.map(({ name, kind, revisionId }) => ({ name, kind, revision: revisionId })),
    runnable: revision.prompt !== null && template.outputs.length > 0,
    findings: fromDocument(findings),
    nodeTitles: nodeTitles(revision.prompt),
  };
}

/** A revision's graph, with the part of the catalog that it takes to draw it. */
export async function viewGraph(
  deps: Deps,
  address: Address,
): Promise<{ graph: Graph; catalog: Catalog; sources: Compiled["sources"] }> {
  const { graph } = (await resolve(deps, address)).revision.template;
  const catalog = await catalogOfGraph(deps, graph);
  return { graph, catalog, sources: compile(graph, catalog, deps.settings.limits).sources };
}

/** What each node of a prompt is called. */
export function nodeTitles(prompt: Prompt | null): Record<string, string> {
  return Object.fromEntries(
    Object.entries(prompt ?? {}).map(([id, node]) => [id, node._meta?.title || node.class_type]),
  );
}
