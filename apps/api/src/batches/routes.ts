import type { Routes } from "../http/rest.ts";

/** Batches, for apps. */
export const batchRoutes: Routes = async () => {};
