export { deliverParams } from "./declared/deliver-params.ts";
export { templateDependencies } from "./template-dependencies.ts";
