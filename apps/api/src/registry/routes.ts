import type { Param } from "@gesso/templates";
import { inputSchema, isRequired, PARAM_TYPES, publicInputs, publicValue } from "@gesso/templates";
import contentDisposition from "content-disposition";
import { z } from "zod";
import type { Routes } from "../http/rest.ts";
import { binary, errors, originOf, pageOf, publicValueSchema } from "../http/rest.ts";
import { exportFormatSchema, exportRevision } from "./export-revision.ts";
import { cardSchema, listTemplates, listTemplatesSchema } from "./list-templates.ts";
import { versionName } from "./refs.ts";
import { addressOf, refSchema, resolve } from "./resolve.ts";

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
  outputs: z.array(z.object({ name: z.string(), node: z.string(), optional: z.boolean().optional() })),
  presets: z.array(z.object({ name: z.string(), values: z.record(z.string(), publicValueSchema) })),
  prompt: z
    .record(z.string(), z.unknown())
    .nullable()
    .describe("ComfyUI's API form; null for a revision with unresolved nodes."),
});

/** Templates, for apps. */
export const registryRoutes: Routes = async (app, { deps }) => {
  app.get(
    "/templates",
    {
      schema: {
        operationId: "listTemplates",
        summary: "List templates",
        querystring: listTemplatesSchema,
        response: { 200: pageOf(cardSchema), ...errors(422) },
      },
    },
    (request) => listTemplates(deps, request.query, originOf(request)),
  );

  app.get(
    "/templates/:id",
    {
      schema: {
        operationId: "getTemplate",
        summary: "Fetch a template",
        description:
          "Answers 404 `not_approved` if no `ref` is given and nothing is approved. Send the ETag as `If-None-Match` to get 304.",
        params,
        querystring: z.object({ ref }),
        response: { 200: templateSchema, 304: z.undefined().describe("Unchanged."), ...errors(404, 409, 422) },
      },
    },
    async (request, reply) => {
      const { revision, version } = await resolve(deps, addressOf(request.params.id, request.query.ref));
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
        presets: presets.map(({ name, values }) => ({ name, values: publicInputs(values) })),
        prompt: revision.prompt,
      };
    },
  );

  app.get(
    "/templates/:id/file",
    {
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
        response: { 200: binary("The file.", "*/*"), ...errors(404, 409, 422) },
      },
    },
    async ({ params, query }, reply) => {
      const form = { format: query.format, stamped: query.stamp === "true" };
      const { filename, body, revision } = await exportRevision(deps, addressOf(params.id, query.ref), form);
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
