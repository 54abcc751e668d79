import { Link } from "@tanstack/react-router";
import { Button } from "../design/Button.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import type { TemplateView } from "../registry/template-view.ts";
import type { Failure } from "../shell/read-failure.ts";

interface RefusalDialogProps {
  template: TemplateView;
  failure: Failure;
  onClose: () => void;
}

/** Why a run was not started, where no field is to blame. Each node at fault is a link to it. */
export function RefusalDialog({ template: { id, ref }, failure, onClose }: RefusalDialogProps) {
  const lines = failure.message.split("\n");
  return (
    <Dialog
      wide={lines.length > 2}
      title="The run did not start"
      description="Your settings are kept."
      onClose={onClose}
    >
      <div className="wrap-anywhere space-y-2 overflow-y-auto px-5 pb-5">
        {[...lines.entries()].map(([index, line]) => {
          const node = failure.details.find(({ message }) => message.split("\n").includes(line))?.node;
          if (!node) {
            return (
              <p key={index} className="not-first:pt-2 font-medium">
                {line}
              </p>
            );
          }
          return (
            <p key={index} className="border-bad/50 border-l-2 pl-3 text-soft">
              {line}{" "}
              <Link to="/templates/$id" params={{ id }} search={{ ref, node }} className="link whitespace-nowrap">
                Show node
              </Link>
            </p>
          );
        })}
      </div>
      <DialogActions>
        <Button onClick={onClose}>Back to the form</Button>
      </DialogActions>
    </Dialog>
  );
}
