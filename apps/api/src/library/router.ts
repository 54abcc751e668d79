import { z } from "zod";
import { listTemplatesSchema } from "../registry/list-templates.ts";
import { addressSchema } from "../registry/resolve.ts";
import { authorProcedure, procedure, router } from "../trpc/trpc.ts";
import { findCovers } from "./find-covers.ts";
import { findPictureMasks } from "./find-picture-masks.ts";
import { listAssets, listAssetsSchema } from "./list-assets.ts";
import { listFacets, listTags } from "./list-facets.ts";
import { listTakers } from "./list-takers.ts";
import { readMarks, retagAsset, retagSchema, starAsset, starSchema } from "./marks.ts";

/** The team's assets with their stars and tags, and what the Generate page draws from them. None of it is for apps. */
export const libraryRouter = router({
  list: procedure.input(listAssetsSchema).query(({ ctx, input }) => listAssets(ctx.deps, ctx.caller, input)),
  facets: procedure
    .input(z.object({ template: z.string().max(200).optional() }))
    .query(({ ctx, input }) => listFacets(ctx.deps, ctx.caller, input.template)),
  tags: procedure.query(({ ctx }) => listTags(ctx.deps, ctx.caller)),
  marks: procedure
    .input(z.object({ run: z.string().max(200) }))
    .query(({ ctx, input }) => readMarks(ctx.deps, ctx.caller, input.run)),
  star: authorProcedure.input(starSchema).mutation(async ({ ctx, input }) => {
    await starAsset(ctx.deps, ctx.caller, input);
    return readMarks(ctx.deps, ctx.caller, input.run);
  }),
  tag: authorProcedure.input(retagSchema).mutation(async ({ ctx, input }) => {
    await retagAsset(ctx.deps, ctx.caller, input);
    return readMarks(ctx.deps, ctx.caller, input.run);
  }),
  covers: procedure.input(addressSchema).query(({ ctx, input }) => findCovers(ctx.deps, input)),
  takers: procedure.input(listTemplatesSchema).query(({ ctx, input }) => listTakers(ctx.deps, input)),
  pictureMasks: procedure.input(addressSchema).query(({ ctx, input }) => findPictureMasks(ctx.deps, input)),
});
