import { useMutation } from "@tanstack/react-query";
import { Braces, Download, FileBox, FileInput, Workflow } from "lucide-react";
import { Button } from "../design/Button.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { Menu, MenuItem } from "../design/Menu.tsx";
import { useTRPC } from "../shell/api.ts";
import { download } from "../shell/download.ts";
import { browserPlace } from "./browser-place.ts";
import type { TemplateView } from "./template-view.ts";

/** The forms in which the revision on show can be saved. */
export function DownloadMenu({ template: { id, revision, runnable, commit } }: { template: TemplateView }) {
  const pulled = useMutation(useTRPC().history.pulled.mutationOptions());
  const save = useMutation({
    mutationFn: download,
    onSuccess: (_, { filename }) => pulled.mutate({ id, revision, place: browserPlace(filename) }),
  });
  const item = (format: string, filename: string) => ({
    onSelect: () =>
      save.mutate({ path: `/v1/templates/${id}/file?ref=${revision}&format=${format}&stamp=true`, filename }),
  });
  return (
    <>
      <Menu
        trigger={
          <Button icon={Download} busy={save.isPending}>
            Download
          </Button>
        }
      >
        <MenuItem icon={Workflow} hint="Opens in ComfyUI's editor" {...item("ui", `${id}.json`)}>
          ComfyUI workflow
        </MenuItem>
        <MenuItem icon={FileBox} hint="With its parameters and presets" {...item("template", `${id}.gesso.json`)}>
          Gesso template
        </MenuItem>
        {runnable && (
          <MenuItem icon={Braces} hint="What ComfyUI is sent" {...item("api", `${id}.api.json`)}>
            API prompt
          </MenuItem>
        )}
        {commit.sourceName !== null && (
          <MenuItem icon={FileInput} hint={commit.sourceName} {...item("source", commit.sourceName)}>
            Original file
          </MenuItem>
        )}
      </Menu>
      {save.error && (
        <Dialog title="This could not be downloaded" description={save.error.message} onClose={save.reset}>
          <DialogActions>
            <Button onClick={save.reset}>Back to the template</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
