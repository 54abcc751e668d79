export { identifyPack, type PackIdentity, packKey } from "./dependencies/identify-pack.ts";
