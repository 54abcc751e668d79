import { Button } from "../design/Button.tsx";
import { CodeBlock } from "../design/CodeBlock.tsx";
import { CopyButton } from "../design/CopyButton.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import type { Answers } from "../shell/api.ts";

/** Shows a new token, this once, with a call that works as it stands. */
export function SecretDialog({ made, onClose }: { made: Answers["tokens"]["create"]; onClose: () => void }) {
  const { name, token } = made;
  return (
    <Dialog
      wide
      title={`The token for ${name}`}
      description="Copy it now. Gesso keeps only a hash, and cannot show it again."
      onClose={onClose}
    >
      <div className="space-y-3 overflow-y-auto px-5 pb-5">
        <div className="flex items-center gap-2 rounded-lg border border-accent/30 bg-accent/5 py-1.5 pr-1 pl-3">
          <code className="min-w-0 flex-1 select-all break-all">{token}</code>
          <CopyButton text={token} label="Copy the token" />
        </div>
        <CodeBlock
          title="Try it: list what it can fetch"
          code={`curl ${location.origin}/v1/templates \\\n  -H "Authorization: Bearer ${token}"`}
        />
        <p className="text-faint text-xs">Each template's API tab has the calls that fetch and run it.</p>
      </div>
      <DialogActions>
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </DialogActions>
    </Dialog>
  );
}
