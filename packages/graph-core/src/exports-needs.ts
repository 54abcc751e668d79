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
