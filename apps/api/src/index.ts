export type { Detail, ErrorCode } from "./errors.ts";
export type { Lanes } from "./history/lanes.ts";
export type { LogEntry } from "./history/log-entry.ts";
export type { Manifest } from "./runs/manifest.ts";
export type { PreviewEvent, RunEvent } from "./runs/run-event.ts";
export type { RunView } from "./runs/view-run.ts";
export { readSettings } from "./settings.ts";
export { type Server, startServer } from "./start-server.ts";
export type { AppRouter } from "./trpc/router.ts";
