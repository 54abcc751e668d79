export { parseAddress, titleFromName } from "./address.ts";
export { describePart, EXPORT_TITLES, FORMAT_TITLES, GATE_TITLES, STEP_TITLES } from "./assets/describe.ts";
export { findSheets } from "./assets/find-sheets.ts";
export { type Gate, gateSchema } from "./assets/gate.ts";
export { type Export, type Format, type Frames, type Pipeline, pipelineSchema, type Step } from "./assets/pipeline.ts";
export type { Lost } from "./carry/change.ts";
export { checkTemplate } from "./check-template.ts";
export { deliverParams } from "./declared/deliver-params.ts";
export { diffTemplates } from "./diff/diff-templates.ts";
export {
  IMPACTS,
  type Impact,
  type TemplateChange,
  type TemplateDiff,
  type TemplateState,
} from "./diff/template-diff.ts";
export { type Draft, draftTemplate, type Parent } from "./draft-template.ts";
export { fillGainedInputs } from "./fill-gained-inputs.ts";
export { findFixedFiles } from "./find-fixed-files.ts";
export { fixSource, fixTemplate } from "./fix-template.ts";
export { loadSource, type Source } from "./load-source.ts";
export { mergeTemplates } from "./merge/merge-templates.ts";
export type { TemplateMerge } from "./merge/template-merge.ts";
export { type Assignment, assign, assignmentsOf, valueAt } from "./params/assign.ts";
export { bind } from "./params/bind.ts";
export { checkValue } from "./params/check-value.ts";
export type { PromptReport } from "./params/dress-prompt.ts";
export { inputSchema, publicInputs, publicValue } from "./params/input-schema.ts";
export {
  type Inputs,
  isRequired,
  nameSchema,
  PARAM_TYPES,
  type Param,
  paramSchema,
  takesFile,
  type Value,
} from "./params/param.ts";
export { findPoses, originalOf, posedParams, withCopies } from "./params/poses.ts";
export { type ParamProblem, resolveInputs, SEED_SPAN } from "./params/resolve-inputs.ts";
export { inputsFromAnswer, strictInputSchema } from "./params/strict-input-schema.ts";
export { BREACHES } from "./policy/check-policy.ts";
export { checkPoses } from "./policy/check-poses.ts";
export { findPromptParam } from "./policy/find-prompt-param.ts";
export { findStrayTokens } from "./policy/find-stray-tokens.ts";
export { normalized } from "./policy/normalized.ts";
export { type Policy, policySchema } from "./policy/policy.ts";
export { type PromptPreview, previewPrompt } from "./policy/preview-prompt.ts";
export { assetTagsOf, type Size } from "./policy/read-size.ts";
export { encodeRevision, type Revision } from "./revision.ts";
export {
  formatTemplate,
  type Output,
  outputSchema,
  type Preset,
  type Sample,
  type Template,
  templateIdSchema,
} from "./template.ts";
export { templateDependencies } from "./template-dependencies.ts";
export { wireTransformer } from "./wire-transformer.ts";
export { withParams } from "./with-params.ts";
