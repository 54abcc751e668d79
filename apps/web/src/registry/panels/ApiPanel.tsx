import { Link } from "@tanstack/react-router";
import { KeyRound } from "lucide-react";
import { Only } from "../../access/Only.tsx";
import { buttonClass } from "../../design/Button.tsx";
import { CodeBlock } from "../../design/CodeBlock.tsx";
import { refOf } from "../../runs/run.ts";
import type { TemplateView } from "../template-view.ts";
import { WithdrawButton } from "../WithdrawButton.tsx";
import { exampleCalls } from "./example-calls.ts";

/** How an app calls the revision on show. */
export function ApiPanel({ template }: { template: TemplateView }) {
  const isApproved = template.approved?.revision === template.revision;
  const calls = exampleCalls({ ...template, ref: isApproved ? undefined : refOf(template) }, location.origin);
  return (
    <>
      <p className="text-soft">
        {isApproved
          ? "These calls name no ref, so they always get the approved version."
          : "This is not the approved revision, so these calls name it."}{" "}
        Set <code className="text-xs">GESSO_TOKEN</code> to a token first. The{" "}
        <a href="/docs" className="link">
          API reference
        </a>{" "}
        has the rest.
      </p>
      <Only least="reviewer">
        <div className="flex gap-2 *:flex-1">
          <Only least="admin">
            <Link to="/settings/tokens" search={{ template: template.id }} className={buttonClass()}>
              <KeyRound size={15} />
              New app token
            </Link>
          </Only>
          <WithdrawButton template={template} />
        </div>
      </Only>
      {calls.upload && <CodeBlock title="Upload a file, to get its FILE_ID" code={calls.upload} />}
      <CodeBlock title="Run it and wait for the result" code={calls.run} />
      <CodeBlock title="Fetch its parameters and prompt" code={calls.fetch} />
    </>
  );
}
