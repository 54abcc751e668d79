import { Field } from "../../design/Field.tsx";
import { Notice } from "../../design/Notice.tsx";
import { chosenOutputs, type ImportDraft, type Inspection } from "./import-draft.ts";

interface LostOutputsProps {
  inspection: Inspection;
  draft: ImportDraft;
  onChange: (placed: ImportDraft["placed"]) => void;
}

/** Asks for the node of each output whose node is a guess. */
export function LostOutputs({ inspection, draft, onChange }: LostOutputsProps) {
  const { lostOutputs, freeNodes, nodeTitles } = inspection;
  if (lostOutputs.length === 0) return null;
  const placed = chosenOutputs(draft, inspection);
  const place = (name: string, node: string) =>
    onChange(new Map([...placed].filter(([, taken]) => taken !== node)).set(name, node));
  return (
    <Notice tone="warn" title="Choose a node for these outputs, or apps that read them will miss them">
      <div className="mt-2 space-y-3">
        {lostOutputs.map(({ name, reason }) => (
          <Field key={name} label={`Output ${name}`} help={`${reason}.`}>
            {(control) => (
              <select
                {...control}
                className="control"
                value={placed.get(name) ?? ""}
                onChange={({ target }) => place(name, target.value)}
              >
                <option value="">None: remove it</option>
                {freeNodes.map((node) => (
                  <option key={node} value={node}>
                    {nodeTitles[node]} (#{node})
                  </option>
                ))}
              </select>
            )}
          </Field>
        ))}
      </div>
    </Notice>
  );
}
