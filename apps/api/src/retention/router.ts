import { router } from "../trpc/trpc.ts";

/** Which files are kept, and freeing the rest. */
export const retentionRouter = router({});
