import { Select } from "../design/Select.tsx";
import { useTemplateIds } from "./use-template-ids.ts";

interface TemplateFilterProps {
  template: string | undefined;
  onChange: (template: string | undefined) => void;
  className: string;
}

/** Narrows a list to one template. */
export function TemplateFilter({ template, onChange, className }: TemplateFilterProps) {
  const { ids } = useTemplateIds();
  return (
    <Select
      aria-label="Template"
      className={className}
      value={template ?? ""}
      onChange={(event) => onChange(event.target.value || undefined)}
    >
      <option value="">All templates</option>
      {[...new Set([...ids, ...(template ? [template] : [])])].map((id) => (
        <option key={id}>{id}</option>
      ))}
    </Select>
  );
}
