import { type RefObject, useEffect, useEffectEvent } from "react";

const STEPS = new Map<string, 1 | -1>([
  ["j", 1],
  ["k", -1],
]);

/** Steps forward on J and back on K, unless they are typed in a field, a menu, or a dialog that `owner` is not in. */
export function useStepKeys(owner: RefObject<HTMLElement | null>, onStep: (by: 1 | -1) => void): void {
  const step = useEffectEvent(onStep);
  useEffect(() => {
    const listener = ({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent) => {
      const by = STEPS.get(key.toLowerCase());
      if (!by || ctrlKey || metaKey || altKey || !(target instanceof Element)) return;
      if (target.closest("input:not([type=radio]), textarea, select, [role=menu]")) return;
      if (target.closest("[role=dialog]") === owner.current?.closest("[role=dialog]")) step(by);
    };
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, [owner]);
}
