import type { Catalog } from "@gesso/graph-core";
import { mergeCatalogs, parseJson, stringifyJson, WorkflowError } from "@gesso/graph-core";
import { checkTemplate, loadSource, type Template, type TemplateState } from "@gesso/templates";
import { z } from "zod";
import { knownCatalogs } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import type { Detail } from "../errors.ts";
import { isUnresolved } from "../registry/read-import.ts";
import { type Frozen, freezeDraft } from "./freeze-draft.ts";

/** The caller's word that what looks like an API key is not one. */
export const allowSecretsSchema = z.boolean().default(false);

/** A draft as it would be stored, and what forbids that. */
export interface CheckedDraft {
  state: Frozen;
  /** Unresolved nodes are not among them: such a draft can be committed, though it cannot run. */
  problems: Detail[];
  catalog: Catalog;
  /** What `catalog` was merged from. */
  backends: Catalog[];
}

/** Compiles a draft, and holds it to the rules of a template. */
export async function checkDraftState(
  deps: Deps,
  template: Template,
  base: TemplateState | undefined,
): Promise<CheckedDraft> {
  const { limits } = deps.settings;
  const backends = await knownCatalogs(deps);
  const catalog = mergeCatalogs(...backends);
  const state = freezeDraft(template, base, { catalog, limits });
  const fatal = state.findings.filter((finding) => finding.severity === "error" && !isUnresolved(finding));
  const problems: Detail[] = [...fatal];
  try {
    loadSource(parseJson(stringifyJson(template), limits.jsonDepth), catalog, limits);
    problems.push(...checkTemplate(template, state.prompt).map((message) => ({ message })));
  } catch (error) {
    if (!(error instanceof WorkflowError)) throw error;
    problems.push({ code: error.code, message: error.message });
  }
  return { state, problems, catalog, backends };
}
