import { router } from "../trpc/trpc.ts";

export const peopleRouter = router({});
