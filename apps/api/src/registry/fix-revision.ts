import type { CheckOptions, Finding, Fix, Variable } from "@gesso/graph-core";
import {
  checkWorkflow,
  compile,
  describeFixed,
  fixPrompt,
  mergeCatalogs,
  replacedTarget,
  untilFixed,
} from "@gesso/graph-core";
import type { Revision } from "@gesso/templates";
import { draftTemplate, fixTemplate } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { knownCatalogs } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { fromDocument } from "../storage/document.ts";
import { changeRefs, refNameSchema } from "./refs.ts";
import { type Address, resolve } from "./resolve.ts";
import { writeRevision } from "./write-revision.ts";

/** A branch to fix, and the revision that the caller saw at its head. */
export const fixSchema = z.object({ id: z.string(), branch: refNameSchema, head: z.string() });

type Content = Pick<Revision, "template" | "prompt" | "variables">;

/** The findings of a revision that have a certain fix, by what the backends have now. */
export async function listFixes(deps: Deps, address: Address): Promise<Finding[]> {
  const { revision } = await resolve(deps, address);
  return check(revision, await checkOptions(deps)).filter(({ fix }) => fix);
}

/** Commits the head of a branch again, with every certain fix applied to its graph, its parameters and its frozen prompt. */
export async function fixRevision(
  deps: Deps,
  caller: Caller,
  { id, branch, head }: z.infer<typeof fixSchema>,
): Promise<{ revision: string; fixed: Finding[] }> {
  const { revision } = await resolve(deps, { id, ref: head });
  const options = await checkOptions(deps);
  const { result, fixed } = untilFixed<Content>(revision, (content) => ({
    findings: check(content, options),
    apply: (fixes) => applyFixes(content, fixes, options),
  }));
  if (fixed.length === 0)
    throw new GessoError("conflict", `${id}@${branch} has nothing left that can be fixed for certain.`);

  // What was said of the imported file cannot be worked out again, and is kept.
  const row = await deps.db.revision.findUniqueOrThrow({ where: { id: revision.id }, select: { findings: true } });
  const [before, after] = [check(revision, options), check(result, options)];
  const restated = new Set([...before, ...after].map(placeOf));
  const kept = fromDocument<Finding[]>(row.findings).filter((finding) => !restated.has(placeOf(finding)));
  const { template, prompt, variables } = result;
  const message = ["Apply the certain fixes", "", ...fixed.map(describeFixed)].join("\n").slice(0, 10_000);
  const content = { parents: [revision.id], template, prompt, variables, author: caller.name, message };
  // A fix adds nothing but defaults, so whatever looks like a key was already let through.
  const details = { branch, head: revision.id, authorId: caller.id, findings: [...kept, ...after], allowSecrets: true };
  return { revision: await changeRefs(deps, (tx) => writeRevision(tx, content, details)), fixed };
}

async function checkOptions(deps: Deps): Promise<CheckOptions> {
  const backends = await knownCatalogs(deps);
  return { catalog: mergeCatalogs(...backends), backends, limits: deps.settings.limits };
}

function check({ template: { graph }, prompt }: Content, options: CheckOptions): Finding[] {
  const compiled = compile(graph, options.catalog, options.limits);
  return checkWorkflow({ graph, compiled: prompt ? { ...compiled, prompt, findings: [] } : compiled }, options);
}

function applyFixes(content: Content, fixes: Fix[], options: CheckOptions): Content {
  const template = fixTemplate(content.template, fixes, options);
  if (content.prompt) {
    const variables = content.variables.map((variable): Variable => replacedTarget(variable, fixes));
    return { template, prompt: fixPrompt(content.prompt, fixes), variables };
  }
  const { catalog, limits } = options;
  const compiled = compile(template.graph, catalog, limits);
  const draft = draftTemplate({ graph: template.graph, compiled, template }, { id: template.id, catalog });
  return { template: draft.template, prompt: compiled.prompt, variables: compiled.variables };
}

function placeOf({ code, node, input }: Finding): string {
  return JSON.stringify([code, node, input]);
}
