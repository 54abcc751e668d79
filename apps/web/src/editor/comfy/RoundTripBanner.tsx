import { Import } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { Banner } from "../draft/Banner.tsx";
import { useEditor } from "../store/use-editor.ts";
import { nameInComfy, useLoans } from "./use-loans.ts";

/** Says when the draft has been saved in ComfyUI, and offers to bring it back. */
export function RoundTripBanner() {
  const editor = useEditor();
  const loan = useLoans().data?.find(({ hasChanges }) => hasChanges);
  if (!loan) return null;
  const bringBack = () => editor.state.commands.find(({ id }) => id === "draft.bringBack")?.run();
  const action = (
    <Button size="sm" variant="primary" onClick={bringBack}>
      Bring back
    </Button>
  );
  return (
    <Banner tone="info" icon={Import} title="Changed in ComfyUI." actions={action}>
      {nameInComfy(loan.path)} was saved on {loan.backend}, and this draft does not have those changes yet.
    </Banner>
  );
}
