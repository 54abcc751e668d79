import { STATUS_CODES } from "node:http";
import { REFERENCE_STYLE } from "./reference-style.ts";

interface Schema {
  type?: string | string[];
  description?: string;
  enum?: unknown[];
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
}

interface Body {
  description?: string;
  content?: Record<string, { schema?: Schema }>;
}

interface Operation {
  operationId: string;
  summary: string;
  description?: string;
  parameters?: { name: string; in: string; description?: string; schema?: Schema }[];
  requestBody?: Body;
  responses: Record<string, Body>;
}

/** The reference page for our own OpenAPI document: plain HTML that needs no script and no network. */
export function renderReference(document: { paths?: object }): string {
  const paths = Object.entries((document.paths ?? {}) as Record<string, Record<string, Operation>>);
  const operations = paths.flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
  );
  const links = operations.map(({ operationId, summary }) => `<a href="#${operationId}">${text(summary)}</a>`);
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>API reference · Gesso</title><link rel="icon" href="/favicon.svg"><style>${REFERENCE_STYLE}</style>
<nav aria-label="Routes"><a class="home" href="/">Gesso</a>${links.join("")}<a href="/openapi.json">openapi.json</a></nav>
<main><h1>API reference</h1>
<p>${text("Send `Authorization: Bearer TOKEN` with every request. Errors are `{error: {code, message, details}}`. An integer above 2^53 may be sent as a number or as a decimal string.")}</p>
${operations.map(renderOperation).join("\n")}</main></html>`;
}

function renderOperation(operation: Operation & { path: string; method: string }): string {
  const { operationId, summary, description = "", method, path, parameters = [], requestBody, responses } = operation;
  const given = parameters
    .filter((parameter) => parameter.in !== "path")
    .map((each) => row(each.name, each.in, each.description));
  const [, success] = Object.entries(responses)[0] ?? [];
  const statuses = Object.keys(responses).map((status) => `<span>${status} ${STATUS_CODES[status]}</span>`);
  return `<section id="${operationId}"><h2>${text(summary)}</h2>
<p class="route"><b>${method.toUpperCase()}</b> ${text(path)}</p><p>${text(description)}</p>
${table("Parameters", given)}${table("Body", fields(jsonOf(requestBody)))}${table("Reply", fields(jsonOf(success)))}
<p class="statuses">${statuses.join("")}</p></section>`;
}

function jsonOf(body: Body | undefined): Schema | undefined {
  return body?.content?.["application/json"]?.schema;
}

function fields(schema: Schema | undefined, prefix = ""): string[] {
  return Object.entries(schema?.properties ?? {}).flatMap(([name, field]) => {
    const inner = field.anyOf?.[0] ?? field;
    const nested = inner.items ? fields(inner.items, `${prefix}${name}[].`) : fields(inner, `${prefix}${name}.`);
    return [row(prefix + name, typeName(field), field.description ?? inner.description), ...nested];
  });
}

function typeName(schema: Schema): string {
  const names = schema.anyOf?.map(typeName) ?? schema.enum?.map(String) ?? [schema.type ?? "any"].flat();
  return names.join(" | ");
}

function table(caption: string, rows: string[]): string {
  return rows.length > 0 ? `<table><caption>${caption}</caption>${rows.join("")}</table>` : "";
}

function row(name: string, type: string, description = ""): string {
  return `<tr><th scope="row">${text(name)}</th><td><i>${text(type)}</i> ${text(description)}</td></tr>`;
}

function text(markdown: string): string {
  return markdown
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/`([^`]+)`/g, "<code>$1</code>");
}
