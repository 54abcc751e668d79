import type { Param } from "@gesso/templates";
import { FileUp, Sheet, X } from "lucide-react";
import { Button, IconButton } from "../../design/Button.tsx";
import { Field } from "../../design/Field.tsx";
import { formatBytes } from "../../design/format.ts";
import { useFilePicker } from "../../design/use-file-picker.tsx";
import type { Table } from "./variation.ts";

/** A file as a table. The server is given its bytes, since only they say how it was encoded. */
export function readTable(file: File): Promise<Table> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => {
      const base64 = /;base64,(.*)$/s.exec(String(reader.result))?.[1] ?? "";
      resolve({ text: "", file: { name: file.name, size: file.size, base64 }, ignored: [] });
    };
    reader.readAsDataURL(file);
  });
}

/** Takes a CSV file, or cells that were copied from a spreadsheet. */
export function TableField({
  table,
  params,
  onChange,
}: {
  table: Table;
  params: Param[];
  onChange: (table: Table) => void;
}) {
  const picker = useFilePicker((file) => readTable(file).then(onChange), ".csv,.tsv,.txt,text/csv");
  const help = `The first line names parameters: ${params.map(({ name }) => name).join(", ")}. An empty cell takes the value below.`;
  if (table.file) {
    return (
      <div className="flex items-center gap-3 rounded-lg border bg-ground p-2.5">
        <Sheet size={18} className="text-faint" />
        <p className="min-w-0 flex-1">
          <span className="block truncate font-medium">{table.file.name}</span>
          <span className="text-faint text-xs">{formatBytes(table.file.size)} · drop another to replace it</span>
        </p>
        <IconButton label="Clear the spreadsheet" icon={X} onClick={() => onChange({ text: "", ignored: [] })} />
      </div>
    );
  }
  return (
    <>
      <Button icon={FileUp} className="w-full" onClick={picker.open}>
        Choose or drop a CSV file
      </Button>
      {picker.input}
      <Field label="Or paste its cells" help={help}>
        {(control) => (
          <textarea
            {...control}
            wrap="off"
            spellCheck={false}
            className="control block h-32 resize-y py-2 font-mono text-xs"
            value={table.text}
            onChange={({ target }) => onChange({ ...table, text: target.value })}
          />
        )}
      </Field>
    </>
  );
}
