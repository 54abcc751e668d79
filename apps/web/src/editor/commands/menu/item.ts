import type { Point } from "@gesso/graph-core/edit";
import type { LucideIcon } from "lucide-react";
import type { Editor } from "../../store/editor.ts";

/** A line of a menu: an action, or a further menu. */
export type Item = { label: string; icon?: LucideIcon; swatch?: string; keys?: string } & (
  | { run: () => void }
  | { items: Item[] }
);

/** Lines that belong together. What does not apply is left in as false or undefined. */
export type Section = (Item | false | undefined)[];

/** A name to ask the artist for. */
export interface Naming {
  title: string;
  description: string;
  name: string;
  save: (name: string) => void;
}

/** What a menu's lines act through. */
export interface MenuContext {
  editor: Editor;
  /** Where the menu was opened. */
  at: Point;
  screen: Point;
  paste: () => void;
  askName: (naming: Naming) => void;
}
