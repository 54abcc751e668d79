import { useMutation, useQueryClient } from "@tanstack/react-query";
import { ConfirmDialog } from "../design/ConfirmDialog.tsx";
import { shortHash } from "../design/format.ts";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";

interface ReinstateDialogProps {
  id: string;
  revision: string;
  version: string | null | undefined;
  onClose: () => void;
}

/** Asks before apps may have a withdrawn revision again. */
export function ReinstateDialog({ id, revision, version, onClose }: ReinstateDialogProps) {
  const { registry } = useTRPC();
  const queryClient = useQueryClient();
  const reinstate = useMutation(
    registry.reinstate.mutationOptions({
      onSuccess: () => queryClient.invalidateQueries(registry.pathFilter()).then(onClose),
    }),
  );
  return (
    <ConfirmDialog
      title={`Reinstate ${version ?? shortHash(revision)}?`}
      description="Apps that could fetch and run it before can do so again. The audit log keeps the withdrawal."
      confirm="Reinstate"
      busy={reinstate.isPending}
      error={reinstate.error ? readFailure(reinstate.error).message : undefined}
      onConfirm={() => reinstate.mutate({ id, ref: revision })}
      onClose={onClose}
    />
  );
}
