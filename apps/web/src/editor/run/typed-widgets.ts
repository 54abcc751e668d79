import { sameJson } from "@gesso/graph-core";
import { flatIdOf, Places, targetKey } from "@gesso/templates/edit";
import { perEditor } from "../check/per-editor.ts";
import type { EditorState } from "../store/state.ts";

/** A value that was put in a widget by hand. */
export type Typed = NonNullable<EditorState["entered"]>;

/** The widgets of an editor that were given a value which no run has used yet. */
export const typedOf = perEditor((editor) => {
  const waiting = new Map<string, Typed>();
  editor.store.subscribe(({ entered }, old) => {
    if (entered && entered !== old.entered)
      waiting.set(targetKey({ node: flatIdOf(entered), input: entered.input }), entered);
  });
  return {
    /** Those that still hold it: an undo takes a value back. */
    list(): Typed[] {
      const places = new Places(editor.state.template.graph, editor.state.catalog);
      return [...waiting.values()].filter((typed) => sameJson(places.inputAt(typed)?.value, typed.value));
    },
    /** Forgets those that a run has taken. */
    spend(used: Typed[]): void {
      for (const [key, typed] of waiting) if (used.includes(typed)) waiting.delete(key);
    },
  };
});
