import type { Side, Three } from "@gesso/graph-core/compare";
import type { Template } from "@gesso/templates";
import { GitMerge } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { Button } from "../../design/Button.tsx";
import type { Decisions } from "../../merge/decisions.ts";
import { useSettling } from "../../merge/use-settling.ts";
import { useTRPCClient } from "../../shell/api.ts";
import { Settle } from "./Settle.tsx";
import { WorkDialog } from "./WorkDialog.tsx";

interface JoinDialogProps {
  title: string;
  names: Record<Side, string>;
  three: Three<Template>;
  /** Above the list of conflicts. */
  head?: ReactNode;
  onJoin: (template: Template) => void;
  onClose: () => void;
}

/** Settles the conflicts between two states of a draft. Closing it changes neither. */
export function JoinDialog({ title, names, three, head, onJoin, onClose }: JoinDialogProps) {
  const { drafts } = useTRPCClient();
  const [decisions, onDecide] = useState<Decisions>(new Map());
  const merge = useSettling({
    key: [useId()],
    names,
    decisions,
    onDecide,
    previewWith: (choices) => drafts.previewJoin.query({ ...three, choices }),
  });
  const template = merge.isBehind || merge.unsettled.length > 0 ? undefined : merge.preview?.template;
  const join = () => {
    if (template) onJoin(template);
    onClose();
  };
  const foot = (
    <div className="flex flex-wrap items-center justify-end gap-2">
      <p className="mr-auto text-soft">Edits that do not conflict are kept from both.</p>
      <Button onClick={onClose}>Not now</Button>
      <Button variant="primary" icon={GitMerge} disabled={!template} onClick={join}>
        Merge into my draft
      </Button>
    </div>
  );
  return (
    <WorkDialog
      title={title}
      description={`Edits in ${names.ours} and in ${names.theirs} conflict.`}
      foot={foot}
      onClose={onClose}
    >
      <Settle merge={merge} before="ours" result="the merge" head={head} />
    </WorkDialog>
  );
}
