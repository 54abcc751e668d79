export * from "./catalog/catalog.ts";
export { catalogFacts } from "./catalog/catalog-facts.ts";
export { inputSpecs } from "./catalog/input-specs.ts";
export { readCatalog } from "./catalog/read-catalog.ts";
export { writeCatalog } from "./catalog/saved-catalog.ts";
export { spellModelPaths } from "./validate/spell-model-paths.ts";
export { validate } from "./validate/validate.ts";
