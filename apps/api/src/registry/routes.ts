import type { Param } from "@gesso/templates";
import { inputSchema, isRequired, outputSchema, PARAM_TYPES, publicInputs, publicValue } from "@gesso/templates";
import contentDisposition from "content-disposition";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { GessoError } from "../errors.ts";
import type { Routes } from "../http/rest.ts";
import { binary, errors, originOf, pageOf, publicValueSchema } from "../http/rest.ts";
import { exportFormatSchema, exportRevision } from "./export-revision.ts";
import { cardSchema, listTemplatesSchema } from "./list-templates.ts";
import { listTemplatesFor } from "./list-templates-for.ts";
import { versionName } from "./refs.ts";
import { type Address, addressOf, refSchema } from "./resolve.ts";
import { resolveFor } from "./resolve-for.ts";

const params = z.object({ id: z.string() });
const ref = refSchema.optional().describe("A label, version (`v3`), branch or revision hash. By default, `approved`.");

const publicParamSchema = z.object({
  name: z.string(),
  type: z.enum(PARAM_TYPES),
  required: z.boolean(),
  label: z.string().optional(),
  help: z.string().optional(),
  default: publicValueSchema.optional(),
  min: publicValueSchema.optional(),
  max: publicValueSchema.optional(),
  step: z.number().optional(),
  options: z.array(publicValueSchema).optional(),
  multiline: z.boolean().optional(),
  targets: z.array(z.object({ node: z.string(), input: z.string() })),
});

const templateSchema = z.object({
  id: z.string(),
  revision: z.string(),
  version: z.string().nullable().describe("Such as `v3`; null for a revision that was never approved."),
  title: z.string(),
  description: z.string(),
  params: z.array(publicParamSchema),
  inputSchema: z.record(z.string(), z.unknown()).describe("A JSON Schema for a run's `inputs`."),
  outputs: z.array(outputSchema),
  presets: z.array(
    z.object({ name: z.string(), values: z.record(z.string(), publicValueSchema), style: z.string().optional() }),
  ),
  prompt: z
    .record(z.string(), z.unknown())
    .nullable()
    .describe("ComfyUI's API form; null for a revision with unresolved nodes."),
});

/** Templates, for apps. */
export const registryRoutes: Routes = async (app, { deps }) => {
  async function fetchRevision(caller: Caller, address: Address) {
    const resolved = await resolveFor(deps, caller, address);
    if (caller.role === "app") await deps.tokens.noteFetch(caller.id, address.id);
    return resolved;
  }

  app.get(
    "/templates",
    {
      config: { role: "viewer", scope: "fetch" },
      schema: {
        operationId: "listTemplates",
        summary: "List templates",
        querystring: listTemplatesSchema,
        response: { 200: pageOf(cardSchema), ...errors(422) },
      },
    },
    (request) => listTemplatesFor(deps, request.caller, { ...request.query, origin: originOf(request) }),
  );

  app.get(
    "/templates/:id",
    {
      config: { role: "viewer", scope: "fetch" },
      schema: {
        operationId: "getTemplate",
        summary: "Fetch a template",
        description:
          "Answers 404 `not_approved` if no `ref` is given and nothing is approved, and to an app 410 `withdrawn`, with the reason. Send the ETag as `If-None-Match` to get 304.",
        params,
        querystring: z.object({ ref }),
        response: { 200: templateSchema, 304: z.undefined().describe("Unchanged."), ...errors(404, 409, 410, 422) },
      },
    },
    async (request, reply) => {
      const { revision, version } = await fetchRevision(
        request.caller,
        addressOf(request.params.id, request.query.ref),
      );
      const etag = `"${revision.id}-${version ?? 0}"`;
      reply.headers({ etag, "cache-control": "private, no-cache" });
      if (request.headers["if-none-match"]?.includes(etag)) return reply.code(304).send();
      const { id, title, description, outputs, presets, params } = revision.template;
      return {
        id,
        revision: revision.id,
        version: versionName(version),
        title,
        description,
        params: params.map(publicParam),
        inputSchema: inputSchema(params),
        outputs,
        presets: presets.map((preset) => ({ ...preset, values: publicInputs(preset.values) })),
        prompt: revision.prompt,
      };
    },
  );

  app.get(
    "/templates/:id/file",
    {
      config: { role: "viewer", scope: "fetch" },
      schema: {
        operationId: "getTemplateFile",
        summary: "Download a revision as a file",
        params,
        querystring: z.object({
          ref,
          format: exportFormatSchema.default("template"),
          stamp: z
            .enum(["true", "false"])
            .default("false")
            .describe("Whether the file names its revision, so that a push of it can be merged."),
        }),
        response: { 200: binary("The file.", "*/*"), ...errors(404, 409, 410, 422) },
      },
    },
    async ({ caller, params, query }, reply) => {
      if (caller.role === "app" && query.format === "source")
        throw new GessoError(
          "forbidden",
          "An imported file may hold more than was reviewed, so apps cannot have it. Ask for another format.",
        );
      const resolved = await fetchRevision(caller, addressOf(params.id, query.ref));
      const form = { format: query.format, stamped: query.stamp === "true" };
      const { filename, body, revision } = await exportRevision(deps, resolved.revision, form);
      return reply
        .type(query.format === "source" ? "application/octet-stream" : "application/json")
        .headers({ "content-disposition": contentDisposition(filename), "gesso-revision": revision })
        .send(body);
    },
  );
};

function publicParam({ default: value, min, max, options, ...param }: Param): z.infer<typeof publicParamSchema> {
  return {
    ...param,
    required: isRequired({ type: param.type, default: value }),
    ...(value !== undefined && { default: publicValue(value) }),
    ...(min !== undefined && { min: publicValue(min) }),
    ...(max !== undefined && { max: publicValue(max) }),
    ...(options && { options: options.map(publicValue) }),
  };
}
