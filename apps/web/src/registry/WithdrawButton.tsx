import { Ban } from "lucide-react";
import { useState } from "react";
import { Button } from "../design/Button.tsx";
import type { TemplateView } from "./template-view.ts";
import { useWithdrawals } from "./use-withdrawals.ts";
import { WithdrawDialog } from "./WithdrawDialog.tsx";

/** Withdraws the revision on show, after asking. */
export function WithdrawButton({ template }: { template: TemplateView }) {
  // A copy, so that a branch that moves while the question is up cannot change what is withdrawn.
  const [asked, setAsked] = useState<TemplateView>();
  const { find } = useWithdrawals(template.id);
  return (
    <>
      {!find(template.revision) && (
        <Button icon={Ban} onClick={() => setAsked(template)}>
          Withdraw…
        </Button>
      )}
      {asked && (
        <WithdrawDialog
          id={asked.id}
          revision={asked.revision}
          version={asked.version}
          onClose={() => setAsked(undefined)}
        />
      )}
    </>
  );
}
