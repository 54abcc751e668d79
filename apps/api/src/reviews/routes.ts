import { z } from "zod";
import { GessoError } from "../errors.ts";
import { sendMedia } from "../files/send-media.ts";
import { sendEventStream } from "../http/event-stream.ts";
import type { Routes } from "../http/rest.ts";
import { changes } from "../storage/event-bus.ts";

/** What the review pages need that tRPC cannot carry. Neither is for apps, so the API's reference leaves them out. */
export const reviewRoutes: Routes = async (app, { deps }) => {
  const config = { role: "viewer" } as const;

  app.get("/reviews/events", { config, schema: { hide: true } }, (_request, reply) =>
    sendEventStream(reply, deps.stopping, async function* (signal) {
      for await (const _ of changes(deps.events, "reviews", signal)) yield { event: { type: "change" } };
    }),
  );

  app.get(
    "/reviews/differences/:pair",
    { config, schema: { hide: true, params: z.object({ pair: z.string() }) } },
    async ({ params: { pair } }, reply) => {
      const found = await deps.db.likeness.findUnique({ where: { pair } });
      if (!found) throw new GessoError("not_found", "Those two pictures have not been compared.");
      const map = { sha256: found.mapSha256, size: BigInt(found.mapSize), width: null };
      return sendMedia(deps, reply, { ...map, contentType: "image/png", filename: "difference.png" });
    },
  );
};
