// The process in which pipelines and gates run. It takes one order at a time from the server, and ends with it.
import { readdirSync } from "node:fs";
import { constants, setPriority } from "node:os";
import { AssetError, finishOrder, type Order, openTextReader } from "@gesso/assets";
import type { Reply } from "./bench.ts";

giveWay();
// An upload never changes, so its id is all that its sketch depends on.
const sketches: Order["sketches"] = new Map();
const reader = openTextReader();
process.on("message", async (order: Order) => process.send?.(await answer(order)));
process.on("disconnect", () => process.exit());
// A terminal or a service manager signals the whole group. The server must see its own signal first, or it would blame the picture.
process.on("SIGINT", () => {}).on("SIGTERM", () => {});

async function answer(order: Order): Promise<Reply> {
  try {
    return { delivery: await finishOrder({ ...order, sketches }, { readText: reader.read }) };
  } catch (error) {
    if (error instanceof AssetError) return { refusal: error.message };
    return { fault: error instanceof Error ? (error.stack ?? error.message) : String(error) };
  }
}

/** Lets the server have a core whenever it wants one. On Linux each thread has a priority of its own, which new ones inherit. */
function giveWay(): void {
  try {
    const threads = process.platform === "linux" ? readdirSync("/proc/self/task").map(Number) : [0];
    for (const thread of threads) setPriority(thread, constants.priority.PRIORITY_LOW);
  } catch {
    // Where that is not allowed, pipelines still run.
  }
}
