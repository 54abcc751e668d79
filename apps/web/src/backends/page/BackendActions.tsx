import type { BackendView } from "@gesso/api";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Check, Ellipsis, Eraser, Pause, Pencil, Play, RefreshCw, RotateCw, Trash2 } from "lucide-react";
import { useState } from "react";
import { Only } from "../../access/Only.tsx";
import { Button, IconButton } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Menu, MenuItem } from "../../design/Menu.tsx";
import { useTRPC, useTRPCClient } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { RestartDialog } from "../manager/RestartDialog.tsx";
import { useManager } from "../manager/use-manager.ts";
import { RemoveDialog } from "../setup/RemoveDialog.tsx";
import { SetupDialog } from "../setup/SetupDialog.tsx";

const FREED_MS = 3000;

/** What can be done to a backend. Anyone may have it looked over again, and the rest is for admins. */
export function BackendActions({ backend: { name, kind, health, isDraining } }: { backend: BackendView }) {
  const { backends } = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const { isPresent } = useManager(name);
  const [asking, ask] = useState<"restart" | "remove">();
  const refresh = () => queryClient.invalidateQueries(backends.pathFilter());
  const check = useMutation({ mutationFn: refresh });
  const drain = useMutation(
    backends.drain.mutationOptions({ onSuccess: () => queryClient.invalidateQueries(backends.get.queryFilter()) }),
  );
  const free = useMutation(backends.free.mutationOptions());
  const edit = useMutation({ mutationFn: () => client.backends.setup.query({ name }) });
  const failed = [drain, free, edit].find(({ error }) => error);
  return (
    <>
      <IconButton label="Check again" icon={RefreshCw} busy={check.isPending} onClick={() => check.mutate()} />
      <Only least="admin">
        {kind === "comfyui" && (
          <Button
            icon={free.isSuccess ? Check : Eraser}
            title="Unload its models and drop its cached results, between jobs"
            disabled={!health.up}
            busy={free.isPending}
            onClick={() => free.mutate({ name }, { onSuccess: () => setTimeout(free.reset, FREED_MS) })}
          >
            Free memory
          </Button>
        )}
        <Button
          icon={isDraining ? Play : Pause}
          title={isDraining ? "Send it runs again" : "Send it no new runs, and let those that it has end"}
          busy={drain.isPending}
          onClick={() => drain.mutate({ name, isDraining: !isDraining })}
        >
          {isDraining ? "Resume" : "Drain"}
        </Button>
        <Menu trigger={<IconButton label="More actions" icon={Ellipsis} busy={edit.isPending} />}>
          <MenuItem icon={Pencil} onSelect={() => edit.mutate()}>
            Edit
          </MenuItem>
          {isPresent && (
            <MenuItem icon={RotateCw} onSelect={() => ask("restart")}>
              Restart ComfyUI
            </MenuItem>
          )}
          <MenuItem icon={Trash2} onSelect={() => ask("remove")}>
            Remove
          </MenuItem>
        </Menu>
        <span role="status" className="sr-only">
          {free.isSuccess && "It was asked to free its memory."}
        </span>
      </Only>
      {edit.data && <SetupDialog setup={edit.data} onClose={edit.reset} />}
      {asking === "restart" && <RestartDialog name={name} onClose={() => ask(undefined)} />}
      {asking === "remove" && <RemoveDialog name={name} onClose={() => ask(undefined)} />}
      {failed && (
        <Dialog title="That did not work" description={readFailure(failed.error).message} onClose={failed.reset}>
          <DialogActions>
            <Button onClick={failed.reset}>OK</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
