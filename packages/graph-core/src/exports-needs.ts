export { type AppInput, type AppMode, readAppMode } from "./app-mode/read-app-mode.ts";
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
export { catalogSchema, nodeSchema, promptSchema } from "./schema/prompt-schema.ts";
export { nodeFromAnswer, promptFromAnswer } from "./schema/read-answer.ts";
export { checkStrictLimits } from "./schema/strict-limits.ts";
export { closedObject, strictValue } from "./schema/strict-parts.ts";
export { strictCatalogSchema, strictNodeSchema, strictPromptSchema } from "./schema/strict-schema.ts";
