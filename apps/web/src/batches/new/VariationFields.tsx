import { getOwn } from "@gesso/graph-core";
import type { Param } from "@gesso/templates";
import { Plus } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { AxisField } from "./AxisField.tsx";
import { TableField } from "./TableField.tsx";
import type { BatchFormState } from "./use-batch-form.ts";
import { type Axis, type Mode, newAxis, type Variation } from "./variation.ts";

interface VariationFieldsProps {
  form: BatchFormState;
  mode: Mode;
  params: Param[];
  models: Record<string, string[]>;
}

/** The fields that say what differs from run to run. */
export function VariationFields({ form, mode, params, models }: VariationFieldsProps) {
  const { grid, list, table } = form.variation;
  const change = (part: Partial<Variation>) => form.setVariation((current) => ({ ...current, ...part }));
  if (mode === "csv") return <TableField table={table} params={params} onChange={(to) => change({ table: to })} />;
  const propsOf = (axis: Axis) => ({ axis, uploads: form.uploads, models: getOwn(models, axis.name) });
  if (mode === "list") {
    return (
      <AxisField
        {...propsOf(list)}
        isList
        params={params}
        onParam={({ name }) => change({ list: { ...list, name } })}
        onValues={(values) => change({ list: { ...list, values } })}
      />
    );
  }
  const [next] = form.shared;
  return (
    <>
      {grid.map((axis, index) => (
        <AxisField
          // biome-ignore lint/suspicious/noArrayIndexKey: an axis keeps its place, and the focus, when its parameter changes.
          key={index}
          {...propsOf(axis)}
          params={params.filter((param) => param.name === axis.name || form.shared.includes(param))}
          onParam={(param) => change({ grid: grid.with(index, newAxis(param)) })}
          onValues={(values) => change({ grid: grid.with(index, { ...axis, values }) })}
          onRemove={grid.length > 1 ? () => change({ grid: grid.toSpliced(index, 1) }) : undefined}
        />
      ))}
      {next && (
        <Button variant="ghost" icon={Plus} onClick={() => change({ grid: [...grid, newAxis(next)] })}>
          Add an axis
        </Button>
      )}
    </>
  );
}
