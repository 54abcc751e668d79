import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { Button } from "../design/Button.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { Field } from "../design/Field.tsx";
import { formatBytes, plural } from "../design/format.ts";
import { Notice } from "../design/Notice.tsx";
import { Select } from "../design/Select.tsx";
import { useTRPC, useTRPCClient } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";

const AGES = [1, 7, 30, 90, 180, 365];

/** Frees the files of old runs, once it has shown how much would go. */
export function FreeDialog({ keepDays, onClose }: { keepDays: number | null; onClose: () => void }) {
  const [trpc, client, queryClient] = [useTRPC(), useTRPCClient(), useQueryClient()];
  const [olderThanDays, setDays] = useState(keepDays ?? 90);
  const trial = useQuery({
    queryKey: ["retention-trial", olderThanDays],
    queryFn: () => client.retention.free.mutate({ olderThanDays, dryRun: true }),
    gcTime: 0,
  });
  const free = useMutation(
    trpc.retention.free.mutationOptions({
      onSuccess: () => queryClient.invalidateQueries(trpc.retention.get.pathFilter()).then(onClose),
    }),
  );
  const error = free.error ?? trial.error;
  const { runs = 0, files = 0, bytes = 0 } = trial.data ?? {};
  const outcome =
    runs > 0
      ? `${formatBytes(bytes)} in ${plural(files, "file")} would go, of ${plural(runs, "run")}.`
      : "No run that old has files to free.";
  return (
    <Dialog
      title="Free old files"
      description="Outputs and input files are deleted for good. Records stay."
      onClose={onClose}
    >
      <div className="space-y-3 px-5 pb-5">
        <Field label="Runs older than" help={!error && <span role="status">{trial.data ? outcome : "Counting…"}</span>}>
          {(control) => (
            <Select {...control} value={olderThanDays} onChange={({ target }) => setDays(Number(target.value))}>
              {[...new Set([...AGES, keepDays ?? 90])]
                .sort((a, b) => a - b)
                .map((days) => (
                  <option key={days} value={days}>
                    {plural(days, "day")}
                  </option>
                ))}
            </Select>
          )}
        </Field>
        {error && <Notice tone="bad">{readFailure(error).message}</Notice>}
      </div>
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Button
          variant="danger"
          disabled={runs === 0}
          busy={free.isPending}
          onClick={() => free.mutate({ olderThanDays })}
        >
          Free {bytes > 0 ? formatBytes(bytes) : "files"}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
