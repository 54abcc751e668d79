import { router } from "../trpc/trpc.ts";

/** Runs that are asked for together. */
export const batchesRouter = router({});
