import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { ConfirmDialog } from "../../design/ConfirmDialog.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";

/** Asks before a backend is forgotten, and then leaves its page. */
export function RemoveDialog({ name, onClose }: { name: string; onClose: () => void }) {
  const queryClient = useQueryClient();
  const navigate = useNavigate();
  const remove = useMutation(
    useTRPC().backends.remove.mutationOptions({
      async onSuccess() {
        await queryClient.invalidateQueries({ refetchType: "none" });
        await navigate({ to: "/backends" });
      },
    }),
  );
  return (
    <ConfirmDialog
      danger
      title={`Remove ${name}?`}
      description="Gesso stops sending runs there, and forgets its keys. The runs that it made stay on record, and ComfyUI itself is not touched."
      confirm="Remove"
      busy={remove.isPending}
      error={remove.error ? readFailure(remove.error).message : undefined}
      onConfirm={() => remove.mutate({ name })}
      onClose={onClose}
    />
  );
}
