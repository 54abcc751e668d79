import type { Output } from "@gesso/templates";
import { nameOutput } from "@gesso/templates/edit";
import { ImageDown, Plus, Trash2 } from "lucide-react";
import { useMemo } from "react";
import { Button } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { usePlaces } from "../check/meaning.ts";
import { PipelineSummary } from "../pipeline/PipelineSummary.tsx";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { ItemRow } from "./ItemRow.tsx";
import { NameField } from "./NameField.tsx";
import { Tick } from "./Tick.tsx";
import { useStableKeys } from "./use-stable-keys.ts";

/** The names under which apps get what the output nodes give. */
export function OutputsTab() {
  const [editor, places] = [useEditor(), usePlaces()];
  const outputs = useEditorState(({ template }) => template.outputs);
  const keys = useStableKeys(outputs.map(({ name }) => name));
  const nodes = useMemo(() => places.outputNodes(), [places]);
  const unnamed = nodes.filter((node) => !outputs.some((output) => output.node === node));
  const change = (label: string, next: Output[]) =>
    editor.change(label, (template) => ({ ...template, outputs: next }));

  if (outputs.length + unnamed.length === 0) {
    return (
      <EmptyState icon={ImageDown} title="No outputs yet">
        Add a node such as Save Image. It gets a name here, by which apps read what it gives.
      </EmptyState>
    );
  }
  return (
    <div className="min-h-0 flex-1 overflow-y-auto">
      <ul aria-label="Outputs">
        {outputs.map(({ optional, ...output }, at) => (
          <ItemRow
            key={keys[at]}
            tab="outputs"
            name={output.name}
            aside={<span className="truncate text-faint text-xs">{places.label(output.node)}</span>}
          >
            <NameField part="outputs" name={output.name} />
            <Tick
              checked={optional ?? false}
              className="col-span-6"
              onChange={(isOn) =>
                change(`Change ${output.name}`, outputs.with(at, { ...output, ...(isOn && { optional: true }) }))
              }
            >
              Optional: a run may succeed without it
            </Tick>
            <PipelineSummary output={output} />
            <div className="col-span-6 flex items-center justify-between">
              <Button size="sm" icon={Trash2} onClick={() => change(`Remove ${output.name}`, outputs.toSpliced(at, 1))}>
                Remove the output
              </Button>
              <button type="button" className="link" onClick={() => editor.reveal(output.node)}>
                Show node
              </button>
            </div>
          </ItemRow>
        ))}
      </ul>
      {unnamed.length > 0 && (
        <section className="px-4 py-3">
          <h3 className="mb-2 text-faint text-xs">Output nodes whose results apps do not get</h3>
          <div className="flex flex-wrap gap-1.5">
            {unnamed.map((node) => (
              <Button
                key={node}
                size="sm"
                icon={Plus}
                className="max-w-full"
                onClick={() => change("Add an output", [...outputs, nameOutput(node, outputs, places)])}
              >
                <span className="truncate">{places.label(node)}</span>
              </Button>
            ))}
          </div>
        </section>
      )}
    </div>
  );
}
