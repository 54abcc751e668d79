import { router } from "../trpc/trpc.ts";

export const tokensRouter = router({});
