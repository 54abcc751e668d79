export { deliverParams } from "./declared/deliver-params.ts";
