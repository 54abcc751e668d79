import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import type { Tx } from "../storage/database.ts";
import { stampSchema } from "./draft.ts";

/** A save whose reply was lost. */
export const recallSchema = z.object({ stamp: stampSchema.unwrap() });

/** Says whether a save was written. If it was not, it never will be, however late its request arrives. */
export function recallSave({ db }: Deps, caller: Caller, { stamp }: z.infer<typeof recallSchema>) {
  return db.$transaction(async (tx) => {
    const hasLanded = await readReceipt(tx, caller, stamp);
    if (hasLanded === undefined) await writeReceipt(tx, caller, { stamp, hasLanded: false });
    return { hasLanded: hasLanded ?? false };
  });
}

/** Whether a save was written, or undefined if it still may be. A later save of its writer's includes it. */
export async function readReceipt(tx: Tx, caller: Caller, stamp: string): Promise<boolean | undefined> {
  const { writer, count } = partsOf(stamp);
  const receipt = await tx.receipt.findFirst({ where: { userId: caller.id, writer, count: { gte: count } } });
  return receipt?.hasLanded;
}

/** Notes what became of a save. */
export async function writeReceipt(tx: Tx, caller: Caller, save: { stamp: string; hasLanded: boolean }): Promise<void> {
  const { writer, count } = partsOf(save.stamp);
  const [key, update] = [
    { userId: caller.id, writer },
    { count, hasLanded: save.hasLanded },
  ];
  await tx.receipt.upsert({ where: { userId_writer: key }, create: { ...key, ...update }, update });
}

function partsOf(stamp: string) {
  const [, writer = stamp, count = "0"] = /^(.*)\.(\d{1,9})$/s.exec(stamp) ?? [];
  return { writer, count: Number(count) };
}
