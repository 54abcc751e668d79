import type { Installable } from "@gesso/api";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { ConfirmDialog } from "../../design/ConfirmDialog.tsx";
import { Facts } from "../../design/Facts.tsx";
import { Notice } from "../../design/Notice.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";

interface InstallDialogProps {
  backend: string;
  item: Installable;
  onClose: () => void;
}

/** Shows an admin where a pack or model comes from, before Manager fetches it. */
export function InstallDialog({ backend, item, onClose }: InstallDialogProps) {
  const { backends } = useTRPC();
  const queryClient = useQueryClient();
  const install = useMutation(
    backends.install.mutationOptions({
      // `ManagerStatus` offers a restart for as long as this is remembered.
      gcTime: Number.POSITIVE_INFINITY,
      onSuccess: () => queryClient.invalidateQueries(backends.manager.queryFilter()).then(onClose),
    }),
  );
  const isPack = item.type === "pack";
  // The parsed address shows a look-alike host for what it is.
  const source = isPack
    ? "The Comfy Registry, at its latest release"
    : URL.canParse(item.url) && new URL(item.url).href;
  return (
    <ConfirmDialog
      title={isPack ? "Install this pack?" : "Download this model?"}
      description={`ComfyUI-Manager on ${backend} fetches it.`}
      confirm={isPack ? "Install" : "Download"}
      busy={install.isPending}
      error={install.error ? readFailure(install.error).message : undefined}
      onConfirm={() => install.mutate({ name: backend, item })}
      onClose={onClose}
    >
      <Facts rows={[isPack ? ["Pack", item.id] : ["File", `models/${item.folder}/${item.name}`], ["From", source]]} />
      <Notice tone="warn">
        {isPack
          ? "A pack runs its own code on that machine. The workflow's author named this one, and Gesso has not checked it."
          : "The workflow's author gave this address, and Gesso has not checked it."}
      </Notice>
    </ConfirmDialog>
  );
}
