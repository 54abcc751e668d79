import type { RunEvent } from "@gesso/api";
import { paint, plain, printNote, shorten } from "../print.ts";

const BAR_WIDTH = 24;

/** A run's progress on stderr: one line redrawn on a terminal, and a line for each node in a log. */
export function createProgressLine(): { show(event: RunEvent): void; note(text: string): void; clear(): void } {
  const { stderr } = process;
  let title = "Waiting in the queue";

  function clear(): void {
    if (stderr.isTTY) stderr.write("\r\x1b[K");
  }

  function note(text: string): void {
    clear();
    printNote(text);
  }

  function draw(share: number, steps = ""): void {
    if (!stderr.isTTY) return;
    const filled = Math.round(Math.min(1, Math.max(0, share || 0)) * BAR_WIDTH);
    const label = shorten(
      `${plain(title).replace(/\s+/g, " ")} ${steps}`,
      Math.max(10, (stderr.columns || 80) - BAR_WIDTH - 3),
    );
    stderr.write(
      `\r\x1b[K${paint("cyan", "━".repeat(filled))}${paint("dim", "─".repeat(BAR_WIDTH - filled))} ${label}`,
    );
  }

  return {
    clear,
    note,
    show(event) {
      if (event.type === "waiting") note(event.message);
      if (event.type === "progress") draw(event.value / event.max, `${event.value}/${event.max}`);
      if (event.type === "node") title = event.title;
      if (event.type === "node" && !stderr.isTTY) printNote(`  ${title} (#${event.node})`);
      if (event.type === "node" || event.type === "status") draw(0);
    },
  };
}
