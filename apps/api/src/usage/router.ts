import { router } from "../trpc/trpc.ts";

/** What runs have taken and cost. */
export const usageRouter = router({});
