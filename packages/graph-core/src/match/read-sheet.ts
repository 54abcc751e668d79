import type { Catalog } from "../catalog/catalog.ts";
import { compileAnyway } from "../compile/compile.ts";
import { checkNesting } from "../graph/check-nesting.ts";
import { resolveNodes } from "../graph/resolve-nodes.ts";
import type { Limits } from "../limits.ts";
import type { Workflow } from "./match.ts";
import { type Sheet, takeApart } from "./sheet.ts";

/** Takes any workflow apart, also one that does not compile. */
export function readSheet({ graph, prompt }: Workflow, catalog: Catalog, limits: Limits): Sheet {
  const refusal = prompt ? undefined : checkNesting(graph, limits);
  if (refusal) throw refusal;
  const resolved = resolveNodes(graph, catalog);
  return takeApart(resolved, prompt ?? compileAnyway(resolved, catalog, limits).prompt);
}
