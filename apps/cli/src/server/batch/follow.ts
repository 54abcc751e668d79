import { setTimeout as sleep } from "node:timers/promises";
import type { BatchView } from "@gesso/api";
import { CliError, describeFailure } from "../../cli-error.ts";
import { paint, printNote, shorten } from "../../print.ts";
import type { Connection } from "../connect.ts";
import { countEnded, describeProgress } from "./describe.ts";

const BAR_WIDTH = 24;
const LOOK_MS = { first: 100, most: 1000 };
const MAX_MISSES = 120;

/** Shows a batch's progress to its end, across a restart of the server. */
export async function followBatch(server: Connection, from: BatchView): Promise<void> {
  const { id } = from;
  const line = createLine();
  let misses = 0;
  try {
    for (let batch = from, pause = LOOK_MS.first; batch.endedAt === null; pause = Math.min(LOOK_MS.most, pause * 1.5)) {
      line.show(batch);
      await sleep(pause);
      try {
        batch = await server.api.batches.get.query({ id });
        misses = 0;
      } catch (error) {
        if (!["unreachable", "bad_reply"].includes(describeFailure(error).code)) throw error;
        if (misses++ === 0) line.note("Lost touch with Gesso; trying again…");
        if (misses < MAX_MISSES) continue;
        const next = `The batch goes on once it is back: run \`gesso batch save ${id}\`.`;
        throw new CliError("unreachable", `Gesso at ${server.url} stopped answering. ${next}`);
      }
    }
  } finally {
    line.clear();
  }
}

/** One line that is redrawn on a terminal, and in a log a line for each tenth. */
function createLine() {
  const { stderr } = process;
  let tenth = 0;
  const clear = () => void (stderr.isTTY && stderr.write("\r\x1b[K"));
  return {
    clear,
    note(text: string) {
      clear();
      printNote(text);
    },
    show(batch: BatchView) {
      const share = countEnded(batch) / batch.size;
      if (stderr.isTTY) {
        const filled = Math.round(share * BAR_WIDTH);
        const bar = paint("cyan", "━".repeat(filled)) + paint("dim", "─".repeat(BAR_WIDTH - filled));
        stderr.write(
          `\r\x1b[K${bar} ${shorten(describeProgress(batch), Math.max(10, (stderr.columns || 80) - BAR_WIDTH - 3))}`,
        );
      } else if (Math.floor(share * 10) > tenth) {
        tenth = Math.floor(share * 10);
        printNote(`  ${describeProgress(batch)}`);
      }
    },
  };
}
