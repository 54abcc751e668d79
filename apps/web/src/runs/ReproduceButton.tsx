import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { RefreshCcwDot } from "lucide-react";
import { useState } from "react";
import { Button } from "../design/Button.tsx";
import { ConfirmDialog } from "../design/ConfirmDialog.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import type { RunDetail } from "./run.ts";

/** Runs a run's exact prompt and files again, and leads to the comparison. It asks first if that costs money. */
export function ReproduceButton({ run }: { run: RunDetail }) {
  const navigate = useNavigate();
  const [isAsking, setAsking] = useState(false);
  const reproduce = useMutation(
    useTRPC().runs.reproduce.mutationOptions({
      onSuccess: ({ id }) => navigate({ to: "/runs/compare", search: { before: run.id, after: id } }),
      onError: () => setAsking(true),
    }),
  );
  const isPaid = run.paid && !run.placeholder;
  const start = () => reproduce.mutate({ id: run.id });
  return (
    <>
      <Button
        icon={RefreshCcwDot}
        title="Run the exact prompt and files again, and compare"
        busy={reproduce.isPending}
        onClick={isPaid ? () => setAsking(true) : start}
      >
        <span className="max-sm:sr-only">Reproduce</span>
      </Button>
      {isAsking && (
        <ConfirmDialog
          title="Reproduce this run"
          description={`Its exact prompt and files go to ${run.backend} again.${isPaid ? " It has paid partner nodes, which will be charged again." : ""}`}
          confirm={reproduce.error ? "Try again" : "Reproduce"}
          busy={reproduce.isPending}
          error={reproduce.error ? readFailure(reproduce.error).message : undefined}
          onConfirm={start}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
