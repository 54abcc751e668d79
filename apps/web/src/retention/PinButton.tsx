import type { RunView } from "@gesso/api";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Pin, PinOff } from "lucide-react";
import { useMe } from "../access/use-me.ts";
import { Button } from "../design/Button.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";

/** Keeps a run's files for good, or lets them age again. A viewer, and a run whose files are gone, get no button. */
export function PinButton({ run: { id, pinned, freed } }: { run: Pick<RunView, "id" | "pinned" | "freed"> }) {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const pin = useMutation(
    trpc.retention.pin.mutationOptions({ onSettled: () => queryClient.invalidateQueries(trpc.runs.pathFilter()) }),
  );
  if (!useMe().can("author")) return null;
  return (
    <>
      {!freed && (
        <Button
          icon={pinned ? PinOff : Pin}
          busy={pin.isPending}
          title={pinned ? "Let its files be freed when they are old" : "Keep its files for good"}
          onClick={() => pin.mutate({ id, pinned: !pinned })}
        >
          <span className="max-sm:sr-only">{pinned ? "Unpin" : "Pin"}</span>
        </Button>
      )}
      {pin.error && (
        <Dialog
          title={pinned ? "It is still pinned" : "It was not pinned"}
          description={readFailure(pin.error).message}
          onClose={pin.reset}
        >
          <DialogActions>
            <Button onClick={pin.reset}>OK</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
