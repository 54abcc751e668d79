import swagger from "@fastify/swagger";
import type { FastifyInstance } from "fastify";
import { jsonSchemaTransform } from "fastify-type-provider-zod";
import { renderReference } from "./render-reference.ts";

const BYTES = { type: "string", format: "binary" };

// An upload is streamed, so its route has no zod schema for the body to be described from.
const UPLOAD_BODY = {
  required: true,
  content: {
    "application/octet-stream": { schema: BYTES },
    "multipart/form-data": { schema: { type: "object", properties: { file: BYTES }, required: ["file"] } },
  },
};

/** Serves `/openapi.json`, made from the schemas of the /v1 routes that are added after this, and its page at `/docs`. */
export async function serveApiReference(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "Gesso API",
        version: "1",
        description: "Fetch approved ComfyUI templates by id, run them, and keep the record.",
      },
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
      security: [{ token: [] }],
    },
    transform(route) {
      if (!route.url.startsWith("/v1/")) return { url: route.url, schema: { hide: true } };
      const { role, scope } = route.route.config ?? {};
      const apps = scope ? `apps whose token may ${scope}` : "not for apps";
      const description = `${route.schema?.description ?? ""} For people from the ${role} role up, and ${apps}.`.trim();
      return jsonSchemaTransform({ ...route, schema: { ...route.schema, description } });
    },
  });
  const describe = () => {
    const document = app.swagger();
    Object.assign(document.paths?.["/v1/files"]?.post ?? {}, { requestBody: UPLOAD_BODY });
    return document;
  };
  app.get("/openapi.json", async () => describe());
  app.get("/docs", async (_request, reply) => reply.type("text/html; charset=utf-8").send(renderReference(describe())));
}
