import { type Param, takesFile } from "@gesso/templates";
import { useWindowDrop } from "../../registry/import/use-window-drop.ts";
import { readTable } from "./TableField.tsx";
import type { BatchFormState } from "./use-batch-form.ts";
import { type Axis, type Mode, withValues } from "./variation.ts";

/**
 * Takes files dropped anywhere on a batch's form: a table, the files that its rows name, more values for an axis of files,
 * or the file that all runs share. Returns whether one is being held over.
 */
export function useBatchDrop(
  form: BatchFormState,
  { params, mode, onMode }: { params: Param[]; mode: Mode; onMode: (mode: Mode) => void },
): boolean {
  const { variation, setVariation, uploads, plan } = form;
  const isOfFiles = (axis: Axis) => params.some((param) => param.name === axis.name && takesFile(param));
  const axis = { grid: variation.grid, list: [variation.list], csv: [] }[mode].find(isOfFiles);
  const shared = form.shared.find(takesFile);
  const wanted = plan?.wantedFiles.map(({ name }) => name) ?? [];

  return useWindowDrop(async (files) => {
    const hasTaker = Boolean(axis ?? shared ?? wanted[0]);
    const sheet = files.find(({ name }) => /\.(csv|tsv|xlsx?|ods)$/i.test(name)) ?? (hasTaker ? undefined : files[0]);
    if (sheet) {
      const table = await readTable(sheet);
      setVariation((current) => ({ ...current, table }));
      onMode("csv");
    } else if (axis) {
      const names = files.map(({ name }) => name);
      const grow = (each: Axis) => (each === axis ? { ...each, values: withValues(each, names) } : each);
      uploads.add({ files });
      setVariation(({ grid, list, table }) => ({ grid: grid.map(grow), list: grow(list), table }));
    } else if (wanted.length > 0) {
      uploads.add({ files, wanted });
    } else if (shared) {
      uploads.add({ files: files.slice(0, 1) }, { onSuccess: ([id = ""]) => form.edit(shared.name, id) });
    }
  }, document.body);
}
