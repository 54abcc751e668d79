import { useQuery } from "@tanstack/react-query";
import { ChevronDown, GitBranch, GitCommitHorizontal, Tag } from "lucide-react";
import { Button } from "../design/Button.tsx";
import { shortHash } from "../design/format.ts";
import { Menu, MenuChoices } from "../design/Menu.tsx";
import type { TemplateView } from "../registry/template-view.ts";
import { useTRPC } from "../shell/api.ts";

interface RefPickerProps {
  label: string;
  template: Pick<TemplateView, "id" | "refs">;
  value: string;
  onChange: (ref: string) => void;
}

/** A ref as people say it: a whole hash is cut short. */
export function nameRef(ref: string): string {
  return /^[\da-f]{64}$/.test(ref) ? shortHash(ref) : ref;
}

/** Chooses a branch, a label, a version or a recent revision. */
export function RefPicker({ label, template: { id, refs }, value, onChange }: RefPickerProps) {
  const log = useQuery(useTRPC().registry.log.queryOptions({ id, all: true, limit: 50 })).data?.items ?? [];
  const choices = [
    ...refs
      .toSorted((a, b) => a.kind.localeCompare(b.kind))
      .map(({ name, kind }) => ({ value: name, label: name, icon: kind === "branch" ? GitBranch : Tag })),
    ...log.flatMap(({ versions }) => versions).map(({ version }) => ({ value: version, label: version, icon: Tag })),
    ...log.map(({ revision, message }) => ({
      value: revision,
      label: `${shortHash(revision)} · ${message.split("\n", 1)[0]}`,
      icon: GitCommitHorizontal,
    })),
  ];
  const icon = choices.find((choice) => choice.value === value)?.icon ?? GitCommitHorizontal;
  const trigger = (
    <Button size="sm" icon={icon} aria-label={`${label}: ${nameRef(value)}`}>
      <span className="max-w-20 truncate sm:max-w-40">{nameRef(value)}</span>
      <ChevronDown size={13} className="text-faint" />
    </Button>
  );
  return (
    <Menu align="start" trigger={trigger}>
      <MenuChoices value={value} choices={choices} onChange={onChange} />
    </Menu>
  );
}
