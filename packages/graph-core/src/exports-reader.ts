export { decodeText } from "./document/decode-text.ts";
export { readDocument } from "./document/read-document.ts";
export { isJsonObject, type Json, type JsonObject, sameJson } from "./json/json.ts";
export { parseJson } from "./json/parse-json.ts";
export { getOwn, setOwn } from "./json/records.ts";
export { type StringifyOptions, stringifyJson } from "./json/stringify-json.ts";
export * from "./limits.ts";
