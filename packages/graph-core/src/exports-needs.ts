export { type AppInput, type AppMode, readAppMode } from "./app-mode/read-app-mode.ts";
export { identifyPack, type PackIdentity, packKey } from "./dependencies/identify-pack.ts";
