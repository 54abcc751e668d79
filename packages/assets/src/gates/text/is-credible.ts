import type { Word } from "./open-text-reader.ts";

/** Whether a reading is text, and not texture. OCR sees short words in anything, so the shorter one is, the surer it must be. */
export function isCredible({ text, confidence }: Word): boolean {
  const length = text.match(/[\p{L}\p{N}]/gu)?.length ?? 0;
  return length >= 3 && confidence >= (length === 3 ? 90 : length === 4 ? 80 : 65);
}
