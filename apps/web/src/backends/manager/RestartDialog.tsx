import { useMutation, useQueryClient } from "@tanstack/react-query";
import { ConfirmDialog } from "../../design/ConfirmDialog.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";

/** Asks before ComfyUI is restarted, and again if that would cut work short. */
export function RestartDialog({ name, onClose }: { name: string; onClose: () => void }) {
  const { backends } = useTRPC();
  const queryClient = useQueryClient();
  const restart = useMutation(
    backends.restart.mutationOptions({
      gcTime: Number.POSITIVE_INFINITY,
      onSuccess() {
        void queryClient.invalidateQueries(backends.manager.queryFilter());
        onClose();
      },
    }),
  );
  const failure = restart.error ? readFailure(restart.error) : undefined;
  const force = failure?.code === "conflict";
  return (
    <ConfirmDialog
      danger={force}
      title={`Restart ${name}?`}
      description="ComfyUI loads its packs afresh, and forgets its queue and history."
      confirm={force ? "Restart anyway" : "Restart"}
      busy={restart.isPending}
      error={failure?.message}
      onConfirm={() => restart.mutate({ name, force })}
      onClose={onClose}
    />
  );
}
