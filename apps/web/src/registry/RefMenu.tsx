import { ChevronDown, GitBranch, GitCommitHorizontal, Tag } from "lucide-react";
import { Button } from "../design/Button.tsx";
import { shortHash } from "../design/format.ts";
import { Menu, MenuChoices } from "../design/Menu.tsx";
import type { TemplateView } from "./template-view.ts";

/** Switches between a template's branches and labels. */
export function RefMenu({ template, onChange }: { template: TemplateView; onChange: (ref: string) => void }) {
  const choices = template.refs
    .toSorted((a, b) => a.kind.localeCompare(b.kind))
    .map(({ name, kind }) => ({ value: name, label: name, icon: kind === "branch" ? GitBranch : Tag }));
  const named = choices.find(({ value }) => value === template.ref);
  const label = !named && template.revision.startsWith(template.ref) ? shortHash(template.revision) : template.ref;
  const trigger = (
    <Button size="sm" icon={named?.icon ?? GitCommitHorizontal} aria-label={`Showing ${label}`}>
      <span className="max-w-32 truncate">{label}</span>
      <ChevronDown size={13} className="text-faint" />
    </Button>
  );
  return (
    <Menu align="start" trigger={trigger}>
      <MenuChoices value={template.ref} choices={choices} onChange={onChange} />
    </Menu>
  );
}
