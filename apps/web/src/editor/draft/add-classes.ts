import type { Catalog } from "@gesso/graph-core";
import type { Editor } from "../store/editor.ts";

/** Gives the editor the classes that it lacks. With none, its catalog keeps its identity, and nothing is redrawn. */
export function addClasses(editor: Editor, { classes }: Catalog): void {
  const { catalog } = editor.state;
  if (Object.keys(classes).every((name) => Object.hasOwn(catalog.classes, name))) return;
  editor.show({ catalog: { ...catalog, classes: { ...classes, ...catalog.classes } } });
}
