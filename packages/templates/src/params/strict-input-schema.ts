import type { Json, JsonObject } from "@gesso/graph-core";
import { closedObject, isJsonObject, strictValue, WorkflowError } from "@gesso/graph-core";
import { publicInputs } from "./input-schema.ts";
import type { Param } from "./param.ts";
import { isRequired, takesFile } from "./param.ts";
import type { ParamProblem } from "./resolve-inputs.ts";
import { resolveInputs } from "./resolve-inputs.ts";

const TYPES: Partial<Record<Param["type"], string>> = {
  int: "integer",
  seed: "integer",
  float: "number",
  bool: "boolean",
};

/** The `inputs` of a run as a schema for structured outputs: every parameter is required, and null keeps its default. */
export function strictInputSchema(params: Param[]): JsonObject {
  return closedObject(Object.fromEntries(params.map((param) => [param.name, propertyOf(param)])));
}

/** The `inputs` to send for an answer to `strictInputSchema`, and what a run would refuse in them. */
export function inputsFromAnswer(params: Param[], answer: Json): { inputs: JsonObject; problems: ParamProblem[] } {
  if (!isJsonObject(answer))
    throw new WorkflowError("bad_answer", "This answer is not an object of values by parameter. Ask for it again.");
  const given = Object.fromEntries(Object.entries(answer).filter(([, value]) => value !== null));
  const { inputs, problems } = resolveInputs({ params }, { given, drawSeed: () => 0 });
  const answered = Object.entries(publicInputs(inputs)).filter(([name]) => Object.hasOwn(given, name));
  return { inputs: Object.fromEntries(answered), problems };
}

function propertyOf(param: Param): JsonObject {
  const { type, min, max, options = [], label, help } = param;
  const range = { ...(min !== undefined && { minimum: min }), ...(max !== undefined && { maximum: max }) };
  const text = [label && `${label}.`, help, takesFile(param) && "The id of a file sent to POST /v1/files."];
  const whenNull = param.default === undefined ? "Null draws one." : "Null keeps the default.";
  return strictValue(type === "choice" ? { enum: options } : { type: TYPES[type] ?? "string", ...range }, {
    text: text.filter(Boolean).join(" "),
    default: param.default,
    whenNull: isRequired(param) ? undefined : whenNull,
  });
}
