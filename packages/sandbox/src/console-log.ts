import { LIMITS } from "./limits.ts";

/** The last writes to what would be ComfyUI's console. */
export class ConsoleLog {
  /** Oldest first: the time of each, and its text. */
  readonly entries: { t: string; m: string }[] = [];

  write(line: string): void {
    this.entries.push({ t: new Date().toISOString().replace("Z", "000"), m: `${line.slice(0, LIMITS.logLength)}\n` });
    if (this.entries.length > LIMITS.logEntries) this.entries.shift();
  }
}
