import { z } from "zod";

/** What a parameter can hold. */
export const PARAM_TYPES = [
  "text",
  "int",
  "float",
  "bool",
  "choice",
  "seed",
  "model",
  "image",
  "mask",
  "file",
] as const;

/** The name of a parameter or an output. It is used as a key in apps' code and in file names. */
export const nameSchema = z
  .string()
  .regex(/^[A-Za-z][A-Za-z0-9_-]{0,63}$/, "use up to 64 letters, digits, _ and -, starting with a letter");

const numeric = z.union([z.number(), z.bigint()]);

/** A value of any parameter. An image, mask or file is the id of an upload. */
export const valueSchema = z.union([z.string(), z.number(), z.bigint(), z.boolean()]);

/** A parameter as stored in a template file. */
export const paramSchema = z.strictObject({
  name: nameSchema,
  type: z.enum(PARAM_TYPES),
  label: z.string().max(200).optional(),
  help: z.string().max(2000).optional(),
  /** Without one, a seed is drawn for each run and any other parameter is required. */
  default: valueSchema.optional(),
  min: numeric.optional(),
  max: numeric.optional(),
  /** A hint for forms; values between steps are accepted, as in ComfyUI. */
  step: z.number().positive().optional(),
  options: z.array(valueSchema).optional(),
  multiline: z.boolean().optional(),
  targets: z.array(z.strictObject({ node: z.string(), input: z.string() })).min(1),
});

/** A named, typed input of a template, and the inputs of the prompt that it sets. */
export type Param = z.infer<typeof paramSchema>;

/** A value of any parameter. */
export type Value = z.infer<typeof valueSchema>;

/** Values by parameter name. */
export type Inputs = Record<string, Value>;

/** Whether a parameter takes the id of an upload. */
export function takesFile(param: Pick<Param, "type">): boolean {
  return param.type === "image" || param.type === "mask" || param.type === "file";
}

/** Whether a run must give this parameter. */
export function isRequired(param: Pick<Param, "type" | "default">): boolean {
  return param.default === undefined && param.type !== "seed";
}
