import { Braces, Download, FileBox, FileInput, Workflow } from "lucide-react";
import { Button } from "../design/Button.tsx";
import { Menu, MenuItem } from "../design/Menu.tsx";
import { download } from "../shell/download.ts";
import type { TemplateView } from "./template-view.ts";

/** The forms in which the revision on show can be saved. */
export function DownloadMenu({ template: { id, revision, runnable, commit } }: { template: TemplateView }) {
  const formats = [
    { format: "ui", icon: Workflow, label: "ComfyUI workflow", hint: "Opens in ComfyUI's editor" },
    { format: "template", icon: FileBox, label: "Gesso template", hint: "With its parameters and presets" },
    runnable && { format: "api", icon: Braces, label: "API prompt", hint: "What ComfyUI is sent" },
    commit.sourceName !== null && {
      format: "source",
      icon: FileInput,
      label: "Original file",
      hint: commit.sourceName,
    },
  ].filter((entry) => entry !== false);
  return (
    <Menu trigger={<Button icon={Download}>Download</Button>}>
      {formats.map(({ format, label, ...item }) => (
        <MenuItem
          key={format}
          {...item}
          onSelect={() => download(`/v1/templates/${id}/file?ref=${revision}&format=${format}`)}
        >
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
}
