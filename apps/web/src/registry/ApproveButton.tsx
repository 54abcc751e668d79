import { useMutation, useQueryClient } from "@tanstack/react-query";
import { BadgeCheck } from "lucide-react";
import { useState } from "react";
import { Button } from "../design/Button.tsx";
import { ConfirmDialog } from "../design/ConfirmDialog.tsx";
import { shortHash } from "../design/format.ts";
import { ImpactSummary } from "../history/ImpactSummary.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { Findings } from "./Findings.tsx";
import type { TemplateView } from "./template-view.ts";

/** Approves the revision on show, after asking. There is no button where that cannot be done. */
export function ApproveButton({ template }: { template: TemplateView }) {
  // A copy, so that a branch that moves while the question is up cannot change what is approved.
  const [asked, setAsked] = useState<TemplateView>();
  const canApprove = template.runnable && template.approved?.revision !== template.revision;
  return (
    <>
      {canApprove && (
        <Button icon={BadgeCheck} onClick={() => setAsked(template)}>
          Approve
        </Button>
      )}
      {asked && <ApproveDialog template={asked} onClose={() => setAsked(undefined)} />}
    </>
  );
}

function ApproveDialog({ template, onClose }: { template: TemplateView; onClose: () => void }) {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const { id, revision, commit, approved } = template;
  const approve = useMutation(
    trpc.registry.approve.mutationOptions({
      onSuccess: async () => {
        await queryClient.invalidateQueries(trpc.registry.pathFilter());
        onClose();
      },
    }),
  );
  return (
    <ConfirmDialog
      title="Approve this revision?"
      description={`Apps that ask for ${id} get it at once${approved ? `, in place of ${approved.version}` : ""}. It takes the next version number, for good.`}
      confirm="Approve"
      busy={approve.isPending}
      error={approve.error ? readFailure(approve.error).message : undefined}
      onConfirm={() => approve.mutate({ id, ref: revision })}
      onClose={onClose}
    >
      <div className="rounded-lg bg-wash px-3 py-2.5">
        <p className="wrap-anywhere line-clamp-3 font-medium">{commit.message}</p>
        <p className="text-soft text-xs">
          <code>{shortHash(revision)}</code> by {commit.author}
        </p>
      </div>
      {approved && <ImpactSummary id={id} before={approved.revision} after={revision} against={approved.version} />}
      <Findings findings={template.findings} />
    </ConfirmDialog>
  );
}
