import { Button } from "../design/Button.tsx";
import { CopyLine } from "../design/CopyLine.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { Notice } from "../design/Notice.tsx";

interface LinkDialogProps {
  title: string;
  description: string;
  /** Relative, unless the server knows its public address. */
  link: string;
  onClose: () => void;
}

/** Shows a one-time link, this once. */
export function LinkDialog({ link, ...dialog }: LinkDialogProps) {
  const { href, hostname } = new URL(link, location.origin);
  return (
    <Dialog wide {...dialog}>
      <div className="space-y-3 overflow-y-auto px-5 pb-5">
        <CopyLine text={href} label="Copy the link" />
        {/^(127\.|localhost$|\[::1\])/.test(hostname) && (
          <Notice tone="warn">
            This address works only on this machine. For others, serve with <code>--host</code> and set{" "}
            <code>GESSO_PUBLIC_URL</code>.
          </Notice>
        )}
        <p className="text-faint text-xs">Send it yourself: Gesso sends no email, and cannot show the link again.</p>
      </div>
      <DialogActions>
        <Button variant="primary" onClick={dialog.onClose}>
          Done
        </Button>
      </DialogActions>
    </Dialog>
  );
}
