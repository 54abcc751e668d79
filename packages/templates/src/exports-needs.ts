export { deliverParams } from "./declared/deliver-params.ts";
export { inputsFromAnswer, strictInputSchema } from "./params/strict-input-schema.ts";
export { templateDependencies } from "./template-dependencies.ts";
