import type { InputSpec, Json } from "@gesso/graph-core";
import type { ReactNode } from "react";
import type { Field } from "../scene/scene.ts";

/** What every kind of widget is given. */
export interface WidgetProps {
  field: Field;
  spec: InputSpec;
  /** Its name, as the row shows it. */
  label: ReactNode;
  /** `continues` makes it one step to undo with the changes before it, until the editor settles. False if it is refused. */
  onChange: (value: Json, continues?: boolean) => boolean;
}

/** The classes of what fills a row of one line. */
export const LINE = "flex size-full min-w-0 items-center gap-2 rounded-md px-2 outline-offset-0";
