import { Button } from "../design/Button.tsx";
import { CodeBlock } from "../design/CodeBlock.tsx";
import { CopyLine } from "../design/CopyLine.tsx";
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
        <CopyLine text={token} label="Copy the token" />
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
