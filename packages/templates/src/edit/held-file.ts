import { type Param, takesFile } from "../params/param.ts";
import type { Places } from "./places.ts";
import { readWidget } from "./read-widget.ts";

/** The name of the file that a parameter's loader holds, if it holds one. */
export function heldFile(places: Places, param: Param): string | undefined {
  const { spec, value } = param.targets.map((target) => readWidget(places, target)).find(Boolean) ?? {};
  return takesFile(param) && spec?.upload && typeof value === "string" && value !== "" ? value : undefined;
}
