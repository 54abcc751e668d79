import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { Braces, Ellipsis, ExternalLink, FileBox, Import, Trash2, Workflow } from "lucide-react";
import { lazy, Suspense, useMemo, useState } from "react";
import { IconButton } from "../../design/Button.tsx";
import { ConfirmDialog } from "../../design/ConfirmDialog.tsx";
import { Menu, MenuItem } from "../../design/Menu.tsx";
import { readFailure } from "../../shell/read-failure.ts";
import { useCommands } from "../store/use-editor.ts";
import { useDraft, useDraftState } from "./use-draft.ts";

const LendDialog = lazy(async () => ({ default: (await import("../comfy/LendDialog.tsx")).LendDialog }));
const BringBack = lazy(async () => ({ default: (await import("../comfy/BringBack.tsx")).BringBack }));
const DownloadDraft = lazy(async () => ({ default: (await import("./DownloadDraft.tsx")).DownloadDraft }));

const FORMATS = ["ui", "api", "template"] as const;
const ACTIONS = [
  { id: "draft.lend", label: "Open in ComfyUI", icon: ExternalLink, hint: "For widgets that only it can draw" },
  { id: "draft.bringBack", label: "Bring back from ComfyUI", icon: Import, hint: "Takes in what you saved there" },
  {
    id: "draft.download.ui",
    label: "Download as a ComfyUI workflow",
    icon: Workflow,
    hint: "Opens in ComfyUI's editor",
  },
  { id: "draft.download.api", label: "Download as an API prompt", icon: Braces, hint: "What ComfyUI is sent" },
  {
    id: "draft.download.template",
    label: "Download as a Gesso template",
    icon: FileBox,
    hint: "With its parameters and presets",
  },
  { id: "draft.discard", label: "Discard draft", icon: Trash2, hint: undefined },
] as const;

/** What is done to a draft now and then: a round trip through ComfyUI, downloading it, and throwing it away. */
export function DraftMenu() {
  const [open, setOpen] = useState<(typeof ACTIONS)[number]["id"]>();
  useCommands(
    useMemo(() => ACTIONS.map((action) => ({ ...action, group: "Draft", run: () => setOpen(action.id) })), []),
  );
  const format = FORMATS.find((each) => open === `draft.download.${each}`);
  const close = () => setOpen(undefined);
  return (
    <>
      <Menu trigger={<IconButton label="More actions" icon={Ellipsis} />}>
        {ACTIONS.map(({ id, label, ...look }) => (
          <MenuItem key={id} {...look} onSelect={() => setOpen(id)}>
            {label}
          </MenuItem>
        ))}
      </Menu>
      <Suspense>
        {open === "draft.lend" && <LendDialog onClose={close} />}
        {open === "draft.bringBack" && <BringBack onClose={close} />}
        {format && <DownloadDraft key={format} format={format} onClose={close} />}
      </Suspense>
      {open === "draft.discard" && <DiscardDialog onClose={close} />}
    </>
  );
}

function DiscardDialog({ onClose }: { onClose: () => void }) {
  const sync = useDraft();
  const { base, branch, head } = useDraftState();
  const navigate = useNavigate();
  const discard = useMutation({
    mutationFn: () => sync.discard(),
    onSuccess: () => (sync.state.head ? onClose() : navigate({ to: "/" })),
  });
  const loss = base
    ? `Every edit that is not committed goes${head ? `, and you are back at ${branch} as it is now` : ""}.`
    : "This template has never been committed, so all of it goes.";
  return (
    <ConfirmDialog
      danger
      title="Discard this draft?"
      description={`${loss} This cannot be undone.`}
      confirm="Discard draft"
      busy={discard.isPending}
      error={discard.error ? readFailure(discard.error).message : undefined}
      onConfirm={() => discard.mutate()}
      onClose={onClose}
    />
  );
}
