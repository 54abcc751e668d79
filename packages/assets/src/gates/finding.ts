import type { Gate } from "@gesso/templates";
import type { Verdict } from "../order.ts";

/** The gate of one type. */
export type GateOf<Type extends Gate["type"]> = Extract<Gate, { type: Type }>;

/** Whether a pixel is part of what failed. */
export type IsMarked = (x: number, y: number) => boolean;

/** What one gate measured in one picture. */
export interface Finding extends Pick<Verdict, "passed" | "value" | "limit" | "summary"> {
  /** Called only on failure. Without it, the picture failed as a whole. */
  mark?: () => IsMarked;
}
