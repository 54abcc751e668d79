import { router } from "../trpc/trpc.ts";

export const reviewsRouter = router({});
