import type { Routes } from "../http/rest.ts";

/** Usage, for reports. */
export const usageRoutes: Routes = async () => {};
