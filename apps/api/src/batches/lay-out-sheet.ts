import { GessoError } from "../errors.ts";
import { type Axis, describeValues, ROWS } from "./batch-plan.ts";
import type { SheetLayout } from "./views.ts";

/** Lays a grid out with one axis across, by default the last, and a line for each combination of the others. */
export function layOutSheet(axes: Axis[], name?: string): SheetLayout | null {
  const across = name
    ? axes.find((axis) => axis.name === name)
    : (axes.findLast(({ labels }) => labels.length > 1) ?? axes.at(-1));
  if (name && !across) {
    const known = axes.length > 0 ? `Choose from ${axes.map((axis) => axis.name).join(", ")}.` : "It is a list.";
    throw new GessoError("invalid_request", `This batch has no axis "${name}". ${known}`);
  }
  if (!across) return null;
  const strideOf = (axis: Axis) =>
    axes.slice(axes.indexOf(axis) + 1).reduce((count, { labels }) => count * labels.length, 1);
  const down = axes.filter((axis) => axis !== across);
  let starts = [{ parts: [] as string[], row: 1 }];
  for (const axis of down) {
    starts = starts.flatMap(({ parts, row }) =>
      axis.labels.map((label, index) => ({
        parts: [...parts, labelOf(axis, label)],
        row: row + index * strideOf(axis),
      })),
    );
  }
  return {
    across: { name: across.name, labels: across.labels.map((label) => labelOf(across, label)) },
    down: down.map((axis) => axis.name),
    lines: starts.map(({ parts, row }) => ({
      label: parts.join(" · "),
      rows: across.labels.map((_, index) => row + index * strideOf(across)),
    })),
  };
}

function labelOf({ name }: Axis, label: string): string {
  return name === ROWS ? label : describeValues({ [name]: label });
}
