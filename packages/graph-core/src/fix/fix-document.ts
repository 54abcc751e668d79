import { findHalves, findHolding } from "../document/find-halves.ts";
import { type Finding, WorkflowError } from "../finding.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { readPrompt } from "../import/read-prompt.ts";
import { asObject, type Json, type JsonObject } from "../json/json.ts";
import { parseJson } from "../json/parse-json.ts";
import { getOwn, mapValues } from "../json/records.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import { isLink, type Prompt, unwrapValue } from "../prompt/prompt.ts";
import { checkSeparators } from "../validate/check-separators.ts";
import { type CheckOptions, checkWorkflow } from "../validate/check-workflow.ts";
import { validate } from "../validate/validate.ts";
import { describeFix } from "./describe-fix.ts";
import { fixPrompt } from "./fix-prompt.ts";
import { fixSavedWorkflow } from "./fix-saved-workflow.ts";
import { patchJson } from "./patch-json.ts";
import { type Fixed, untilFixed } from "./until-fixed.ts";

type Options = Required<CheckOptions>;

/** A ComfyUI document with every certain fix applied to each half that it has. With none, it is the same object. */
export function fixDocument(document: Json, given: CheckOptions): Fixed<Json> {
  const options = { ...given, backends: given.backends ?? [], limits: given.limits ?? DEFAULT_LIMITS };
  const { workflow, prompt } = findHolding(document, options.limits);
  let result = document;
  let fixed: Finding[] = [];
  let drawn: Prompt | null = null;
  if (workflow) {
    try {
      const half = fixWorkflowHalf(workflow.value, options);
      if (half.fixed.length > 0) result = replaceAt(result, workflow.path, half.result);
      fixed = half.fixed;
      drawn = prompt ? loadWorkflow(half.result, options.catalog, options.limits).compiled.prompt : null;
    } catch (cause) {
      // Beside a prompt, a graph that cannot be read is left as it is.
      if (!prompt || !(cause instanceof WorkflowError)) throw cause;
    }
  }
  if (prompt) {
    const half = fixPromptHalf(prompt.value, drawn ?? {}, options);
    if (half.fixed.length > 0) result = replaceAt(result, prompt.path, half.result);
    fixed = fixed.concat(half.fixed);
  }
  const changes = new Map(
    fixed.map((finding) => [`${finding.node} ${finding.fix && describeFix(finding.fix)}`, finding]),
  );
  return { result, fixed: [...changes.values()] };
}

function fixWorkflowHalf(start: JsonObject, options: Options): Fixed<JsonObject> {
  return untilFixed(start, (saved) => {
    const loaded = loadWorkflow(saved, options.catalog, options.limits);
    return {
      findings: checkWorkflow(loaded, options),
      apply: (fixes) => fixSavedWorkflow(saved, fixes, { ...options, graph: loaded.graph }),
    };
  });
}

function fixPromptHalf(start: JsonObject, drawn: Prompt, { catalog, backends, limits }: Options): Fixed<JsonObject> {
  return untilFixed(start, (saved) => {
    const prompt = readPrompt(findHalves({ prompt: saved }, limits).prompt ?? {}, catalog);
    const findings = [...validate(prompt, catalog), ...checkSeparators(prompt, backends)];
    return {
      findings: findings.map((finding) => withDrawnValues(finding, prompt, drawn)),
      apply(fixes) {
        const fixed = fixPrompt(prompt, fixes);
        return mapValues(saved, (entry, id) => {
          const [before, after] = [getOwn(prompt, id), getOwn(fixed, id)];
          if (!before || !after || before === after) return entry;
          const own = asObject(asObject(entry).inputs);
          const inputs = mapValues(after.inputs, (value, name) =>
            value === getOwn(before.inputs, name) ? (getOwn(own, name) ?? value) : value,
          );
          return { ...asObject(entry), class_type: after.class_type, inputs };
        });
      },
    };
  });
}

/** Where the file's graph has a value for an input that its prompt lacks, that value is meant, and not the default. */
function withDrawnValues(finding: Finding, prompt: Prompt, drawn: Prompt): Finding {
  const { fix } = finding;
  const node = fix && getOwn(drawn, fix.node);
  if (fix?.kind !== "fill" || !node || node.class_type !== getOwn(prompt, fix.node)?.class_type) return finding;
  if (Object.keys(fix.values).some((name) => isLink(getOwn(node.inputs, name)))) return { ...finding, fix: undefined };
  const values = mapValues(fix.values, (value, name) => unwrapValue(getOwn(node.inputs, name) ?? value));
  return { ...finding, fix: { ...fix, values } };
}

function replaceAt(holder: Json, path: string[], fresh: Json): Json {
  if (typeof holder === "string") {
    const inner = parseJson(holder);
    return patchJson(holder, inner, replaceAt(inner, path, fresh));
  }
  const [key, ...rest] = path;
  if (key === undefined) return fresh;
  const step = (inner: Json, at: string | number) => (String(at) === key ? replaceAt(inner, rest, fresh) : inner);
  return Array.isArray(holder) ? holder.map(step) : mapValues(asObject(holder), step);
}
