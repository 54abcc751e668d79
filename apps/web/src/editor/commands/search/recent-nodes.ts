import { recall, remember } from "../../../shell/remember.ts";

const MOST = 5;

/** The classes that were last added in this browser, the latest first. */
export function recentNodes(): string[] {
  return recall("recentNodes")?.split("\n") ?? [];
}

/** Notes that a class was added. */
export function noteRecent(className: string): void {
  remember("recentNodes", [...new Set([className, ...recentNodes()])].slice(0, MOST).join("\n"));
}
