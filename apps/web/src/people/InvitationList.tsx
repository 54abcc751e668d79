import { useMutation } from "@tanstack/react-query";
import { Link2 } from "lucide-react";
import { Button } from "../design/Button.tsx";
import { Notice } from "../design/Notice.tsx";
import { Section } from "../design/Section.tsx";
import { type Answers, useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { ROLES } from "./roles.ts";
import { usePeopleChanged } from "./use-people-changed.ts";

/** The invitations that nobody has used yet, if there are any. */
export function InvitationList({ invitations }: Pick<Answers["people"]["list"], "invitations">) {
  const cancel = useMutation(useTRPC().people.cancelInvitation.mutationOptions({ onSettled: usePeopleChanged() }));
  return (
    <>
      {invitations.length > 0 && (
        <Section title="Open invitations">
          <ul className="card divide-y">
            {invitations.map(({ id, email, role, invitedBy, expiresAt }) => (
              <li key={id} className="flex items-center gap-3 px-4 py-3">
                <span className="grid size-8 flex-none place-items-center rounded-full border border-edge border-dashed text-faint">
                  <Link2 size={14} />
                </span>
                <div className="wrap-anywhere min-w-0 flex-1">
                  <p className="font-medium">{email ?? "Whoever has the link"}</p>
                  <p className="text-soft text-xs">
                    {ROLES[role].label} · invited by {invitedBy} · until{" "}
                    {new Date(expiresAt).toLocaleDateString(undefined, { dateStyle: "medium" })}
                  </p>
                </div>
                <Button
                  size="sm"
                  aria-label={`Cancel the invitation of ${email ?? `whoever has the link, as ${role}`}`}
                  busy={cancel.isPending && cancel.variables.id === id}
                  onClick={() => cancel.mutate({ id })}
                >
                  Cancel
                </Button>
              </li>
            ))}
          </ul>
        </Section>
      )}
      {cancel.error && <Notice tone="bad">{readFailure(cancel.error).message}</Notice>}
    </>
  );
}
