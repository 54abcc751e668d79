import type { Gate } from "@gesso/templates";
import type { Order, Picture, Verdict } from "../order.ts";
import { HAZE } from "../pixels/has-clear-border.ts";
import { checkColors } from "./check-colors.ts";
import { checkDimensions } from "./check-dimensions.ts";
import { checkNotBlank } from "./check-not-blank.ts";
import { checkSharpness } from "./check-sharpness.ts";
import { checkTransparency } from "./check-transparency.ts";
import { drawOverlay } from "./draw-overlay.ts";
import type { Finding } from "./finding.ts";
import { checkLikeness } from "./likeness/check-likeness.ts";
import { openReference } from "./likeness/open-reference.ts";
import { checkText } from "./text/check-text.ts";
import { openTextReader, type ReadText } from "./text/open-text-reader.ts";

/** A finished picture or frame. */
export interface Subject {
  picture: Picture;
  /** The bytes of its file. */
  size: number;
}

type Rules = Pick<Order, "gates" | "references" | "sketches" | "maxPixels">;
type Check = (subject: Subject) => Finding | Promise<Finding>;

const EMPTY = { passed: false, summary: "It is wholly transparent, so there is nothing to judge.", mark: undefined };

/** Holds each subject to each gate. Without `readText`, a text gate starts OCR of its own and ends it afterwards. */
export async function judge(subjects: Subject[], rules: Rules, readText?: ReadText): Promise<Verdict[]> {
  const reader = openTextReader();
  try {
    const checks = await Promise.all(
      rules.gates.map(async (gate) => ({
        type: gate.type,
        check: await checkFor(gate, rules, readText ?? reader.read),
      })),
    );
    const verdicts: Verdict[] = [];
    for (const [index, subject] of subjects.entries())
      for (const { type, check } of checks) {
        const measured = await check(subject);
        const { mark, ...found } = type !== "size" && isEmpty(subject.picture) ? { ...measured, ...EMPTY } : measured;
        const verdict: Verdict = { gate: type, index, ...found };
        if (!found.passed) verdict.overlay = await drawOverlay(subject.picture, mark?.() ?? (() => true));
        verdicts.push(verdict);
      }
    return verdicts;
  } finally {
    await reader.close();
  }
}

async function checkFor(gate: Gate, rules: Rules, readText: ReadText): Promise<Check> {
  switch (gate.type) {
    case "colors":
      return ({ picture }) => checkColors(picture, gate);
    case "sharpness":
      return ({ picture }) => checkSharpness(picture, gate);
    case "text":
      return ({ picture }) => checkText(picture, gate, readText);
    case "likeness": {
      const { sketch } = await openReference(gate.reference, rules);
      return async ({ picture }) => checkLikeness(picture, await sketch, gate);
    }
    case "size":
      return ({ picture, size }) => checkDimensions(picture, size, gate);
    case "transparency":
      return ({ picture }) => checkTransparency(picture, gate);
    case "not-blank":
      return ({ picture }) => checkNotBlank(picture);
  }
}

function isEmpty({ data }: Picture): boolean {
  for (let at = 3; at < data.length; at += 4) if ((data[at] ?? 0) > HAZE) return false;
  return true;
}
