import { BYPASS_TINT, tinted } from "../../graph/tint.ts";
import type { Face } from "./scene.ts";

/** The CSS colours of a node, the same whether it is an element or only painted. `alert` outlines one that needs a look. */
export function faceColors({ mode, tint: own, kind, severity, marks }: Face) {
  const tint = mode === "bypassed" ? BYPASS_TINT : own;
  const body = tinted(mode === "muted" ? "var(--color-sunken)" : "var(--color-raised)", tint, 11);
  const isFaulty = kind === "unresolved" || severity === "error" || marks?.run?.state === "failed";
  return {
    body,
    title: tinted(body, tint ?? "var(--color-ink)", tint ? 20 : 6),
    alert: marks?.run?.state === "running" ? "var(--color-good)" : isFaulty ? "var(--color-bad)" : undefined,
  };
}
