import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Ban, ChevronDown, Download, FileArchive, Image, Play, RotateCw, Sheet as SheetIcon } from "lucide-react";
import { useState } from "react";
import { Button } from "../design/Button.tsx";
import { ConfirmDialog } from "../design/ConfirmDialog.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { plural } from "../design/format.ts";
import { Menu, MenuItem } from "../design/Menu.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import type { Sheet } from "./batch.ts";

/** What can be done to a batch: stop it, run parts of it again, and take its results away. */
export function BatchActions({ sheet }: { sheet: Sheet }) {
  const { id, counts, layout, mayCancel, mayRetry } = sheet;
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const [isAsking, setAsking] = useState(false);
  const onSettled = () => queryClient.invalidateQueries(trpc.batches.pathFilter());
  const cancel = useMutation(trpc.batches.cancel.mutationOptions({ onSettled, onSuccess: () => setAsking(false) }));
  const retry = useMutation(trpc.batches.retry.mutationOptions({ onSettled }));
  const refusal = retry.error && readFailure(retry.error);
  const open = counts.queued + counts.running;
  const canceled = open === 0 && counts.canceled > 0;
  // A link streams to disk, where a fetch would hold every picture in memory.
  const save = (file: string) =>
    Object.assign(document.createElement("a"), { href: `/v1/batches/${id}/${file}`, download: "" }).click();
  const across = layout?.down.length ? `?${new URLSearchParams({ across: layout.across.name })}` : "";

  return (
    <>
      {mayRetry && (canceled || counts.failed > 0) && (
        <Button icon={canceled ? Play : RotateCw} busy={retry.isPending} onClick={() => retry.mutate({ id, canceled })}>
          {canceled ? `Run the other ${counts.canceled + counts.failed}` : `Retry ${counts.failed} failed`}
        </Button>
      )}
      {mayCancel && open > 0 && (
        <Button icon={Ban} onClick={() => setAsking(true)}>
          Cancel
        </Button>
      )}
      <Menu
        trigger={
          <Button icon={Download}>
            <span className="max-sm:sr-only">Download</span>
            <ChevronDown size={14} className="text-faint" />
          </Button>
        }
      >
        <MenuItem
          icon={FileArchive}
          hint={open > 0 ? "A zip of what there is so far" : "A zip, with the table"}
          onSelect={() => save("outputs.zip")}
        >
          All outputs
        </MenuItem>
        <MenuItem icon={Image} hint="One labelled PNG" onSelect={() => save(`sheet.png${across}`)}>
          Contact sheet
        </MenuItem>
        <MenuItem icon={SheetIcon} hint="Each run’s inputs and status, as CSV" onSelect={() => save("results.csv")}>
          Table
        </MenuItem>
      </Menu>
      {isAsking && (
        <ConfirmDialog
          title="Stop this batch?"
          description={`${plural(open, "run")} will be canceled. What is done stays, and the rest can be run later.`}
          confirm="Stop the batch"
          danger
          busy={cancel.isPending}
          error={cancel.error ? readFailure(cancel.error).message : undefined}
          onConfirm={() => cancel.mutate({ id })}
          onClose={() => setAsking(false)}
        />
      )}
      {refusal?.code === "may_be_charged" && (
        <ConfirmDialog
          title="Pay for these again?"
          description={refusal.message.split("\n")[0]}
          confirm="Send them again"
          busy={false}
          error={undefined}
          onConfirm={() => retry.mutate({ id, canceled, paid: true })}
          onClose={retry.reset}
        />
      )}
      {refusal && refusal.code !== "may_be_charged" && (
        <Dialog title="It could not be retried" description={refusal.message} onClose={retry.reset}>
          <DialogActions>
            <Button onClick={retry.reset}>OK</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
