import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Worker as Thread } from "node:worker_threads";
import type { Worker } from "tesseract.js";
import type { Box } from "../../pixels/reframe.ts";

/** Something that OCR took for a word. */
export interface Word {
  text: string;
  /** From 0 to 100. */
  confidence: number;
  box: Box;
}

/** Finds the words in a PNG, which is best dark on light. */
export type ReadText = (page: Uint8Array) => Promise<Word[]>;

/** OCR that stays warm between pictures. */
export interface TextReader {
  read: ReadText;
  /** Ends its thread once the reads in hand are done. A later read starts another. */
  close(): Promise<void>;
}

/** Tesseract, with no network. It starts at the first read, and again after a read that failed. */
export function openTextReader(): TextReader {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = queue.then(work);
    queue = result.catch(() => undefined);
    return result;
  }
  async function stop() {
    await worker?.terminate();
    worker = undefined;
  }
  async function read(page: Uint8Array) {
    try {
      worker ??= await startWorker();
      return await wordsIn(page, worker);
    } catch (cause) {
      await stop();
      throw new Error(`Reading text failed: ${cause instanceof Error ? cause.message : cause}`, { cause });
    }
  }
  return { read: (page) => inTurn(() => read(page)), close: () => inTurn(stop) };
}

async function startWorker(): Promise<Worker> {
  const { default: tesseract } = await import("tesseract.js");
  const data = dirname(createRequire(import.meta.url).resolve("@tesseract.js-data/eng"));
  const worker = await new Promise<Worker>((resolve, reject) => {
    // With no `errorHandler`, a failure is thrown where nobody can catch it, and a failed start never settles.
    const options = { langPath: join(data, "4.0.0_best_int"), cacheMethod: "none", errorHandler: reject };
    tesseract.createWorker("eng", tesseract.OEM.LSTM_ONLY, options).then(resolve, reject);
  });
  // Leptonica, inside it, prints "Error in…" about harmless specks, and has no setting for that. True failures reject.
  if ("worker" in worker && worker.worker instanceof Thread) worker.worker.stderr.unpipe().resume();
  // Tesseract's own remarks are not written at all. The path is in its own file system, in memory.
  await worker.setParameters({
    tessedit_pageseg_mode: tesseract.PSM.SPARSE_TEXT,
    user_defined_dpi: "150",
    debug_file: "/dev/null",
  });
  return worker;
}

async function wordsIn(page: Uint8Array, worker: Worker): Promise<Word[]> {
  const { data } = await worker.recognize(Buffer.from(page), {}, { text: false, blocks: true });
  return (data.blocks ?? [])
    .flatMap(({ paragraphs }) => paragraphs)
    .flatMap(({ lines }) => lines)
    .flatMap(({ words }) => words)
    .map(({ text, confidence, bbox: { x0, y0, x1, y1 } }) => ({
      text,
      confidence,
      box: { left: x0, top: y0, width: x1 - x0, height: y1 - y0 },
    }));
}
