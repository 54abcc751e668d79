export { type AppInput, type AppMode, readAppMode } from "./app-mode/read-app-mode.ts";
export * from "./catalog/catalog.ts";
export { catalogFacts } from "./catalog/catalog-facts.ts";
export { inputSpecs } from "./catalog/input-specs.ts";
export { readCatalog, readEmbeddings } from "./catalog/read-catalog.ts";
export { readCatalogLazily } from "./catalog/read-catalog-lazily.ts";
export { readReplacements, writeReplacements } from "./catalog/replacements.ts";
export { publishedReplacements } from "./catalog/retired.ts";
export { writeCatalog } from "./catalog/saved-catalog.ts";
export { type Compiled, compile, compileAnyway, type Source } from "./compile/compile.ts";
export { valueSources, withValues } from "./compile/with-values.ts";
export { checkDependencies } from "./dependencies/check-dependencies.ts";
export {
  type Dependencies,
  type Dependency,
  lackedDependencies,
  type Status as DependencyStatus,
  type Use as DependencyUse,
} from "./dependencies/dependencies.ts";
export { type DependencyRow, describeDependencies } from "./dependencies/describe-dependencies.ts";
export { findDependencies } from "./dependencies/find-dependencies.ts";
export { identifyPack, type PackIdentity, packKey } from "./dependencies/identify-pack.ts";
export { modelFolder } from "./dependencies/model-folder.ts";
export { copiedJson } from "./document/copied-nodes.ts";
export { decodeText } from "./document/decode-text.ts";
export { findHalves, type Halves } from "./document/find-halves.ts";
export { isTemplate } from "./document/find-holdings.ts";
export { checkFileSize, HEAD_BYTES } from "./document/formats.ts";
export { readDocument } from "./document/read-document.ts";
export { exportFindings } from "./export/export-findings.ts";
export { exportWorkflow } from "./export/export-workflow.ts";
export * from "./finding.ts";
export { describeFixed } from "./fix/describe-fix.ts";
export type { Fix } from "./fix/fix.ts";
export { fixDocument } from "./fix/fix-document.ts";
export { fixGraph } from "./fix/fix-graph.ts";
export { fixPrompt } from "./fix/fix-prompt.ts";
export { replacedTarget } from "./fix/map-replaced.ts";
export { type Fixed, untilFixed } from "./fix/until-fixed.ts";
export { describeNode, type InputDescription, type NodeDescription } from "./graph/describe-node.ts";
export * from "./graph/graph.ts";
export { parseGraph } from "./graph/parse-graph.ts";
export type { NodeKind } from "./graph/shapes.ts";
export { type Loaded, loadWorkflow } from "./import/load-workflow.ts";
export { isJsonObject, type Json, type JsonObject, sameJson } from "./json/json.ts";
export { parseJson } from "./json/parse-json.ts";
export { getOwn, setOwn } from "./json/records.ts";
export { type StringifyOptions, stringifyJson } from "./json/stringify-json.ts";
export { DEFAULT_LIMITS, type Limits, readLimits } from "./limits.ts";
export * from "./prompt/prompt.ts";
export { catalogSchema, nodeSchema, promptSchema } from "./schema/prompt-schema.ts";
export { nodeFromAnswer, promptFromAnswer } from "./schema/read-answer.ts";
export { checkStrictLimits } from "./schema/strict-limits.ts";
export { closedObject, strictValue } from "./schema/strict-parts.ts";
export { strictCatalogSchema, strictNodeSchema, strictPromptSchema } from "./schema/strict-schema.ts";
export { findSecrets } from "./secrets/find-secrets.ts";
export { hideKeys } from "./secrets/hide-keys.ts";
export { maskSecrets, removeSecrets, rewriteWithout } from "./secrets/remove-secrets.ts";
export { secretsAllowed, secretsRemoved } from "./secrets/secret-notes.ts";
export { type CheckOptions, checkWorkflow } from "./validate/check-workflow.ts";
export { missingPacks } from "./validate/missing-packs.ts";
export { slashed, spellModelPaths } from "./validate/spell-model-paths.ts";
export { validate } from "./validate/validate.ts";
export { type Draw, resolveVariables, withTextsResolved } from "./variables/resolve-variables.ts";
export * from "./variables/variable.ts";
export { settledText } from "./variables/wildcards.ts";
