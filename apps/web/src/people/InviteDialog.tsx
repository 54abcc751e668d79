import type { Role } from "@gesso/api";
import { useMutation } from "@tanstack/react-query";
import { type FormEvent, useState } from "react";
import { Button } from "../design/Button.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { Field } from "../design/Field.tsx";
import { Notice } from "../design/Notice.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { LinkDialog } from "./LinkDialog.tsx";
import { ROLE_NAMES, ROLES, withArticle } from "./roles.ts";
import { usePeopleChanged } from "./use-people-changed.ts";

/** Asks whom to invite and as what, and then shows the link. */
export function InviteDialog({ onClose }: { onClose: () => void }) {
  const [email, setEmail] = useState("");
  const [role, setRole] = useState<Role>("author");
  const invite = useMutation(useTRPC().people.invite.mutationOptions({ gcTime: 0, onSuccess: usePeopleChanged() }));
  if (invite.data) {
    const description = `With it, ${invite.data.email ?? "one person"} can join as ${withArticle(invite.data.role)} in the next 7 days.`;
    return (
      <LinkDialog title="The invitation link" description={description} link={invite.data.link} onClose={onClose} />
    );
  }

  const failure = invite.error ? readFailure(invite.error) : undefined;
  const submit = (event: FormEvent) => {
    event.preventDefault();
    if (!invite.isPending) invite.mutate({ role, email: email.trim() || undefined });
  };
  return (
    <Dialog title="Invite someone" description="You get a link that works once." onClose={onClose}>
      <form onSubmit={submit} className="flex min-h-0 flex-col">
        <div className="space-y-4 overflow-y-auto px-5 pb-5">
          <Field
            label="Email"
            aside="Optional"
            help="If given, the link is for this address only."
            error={failure?.about("email")}
          >
            {(control) => (
              <input
                {...control}
                type="email"
                autoComplete="off"
                className="control"
                value={email}
                onChange={({ target }) => setEmail(target.value)}
              />
            )}
          </Field>
          <fieldset>
            <legend className="mb-1.5 font-medium">Role</legend>
            <div className="divide-y overflow-hidden rounded-lg border">
              {ROLE_NAMES.map((name) => (
                <label key={name} className="flex cursor-pointer items-center gap-3 px-3 py-2 has-checked:bg-accent/5">
                  <input
                    type="radio"
                    name="role"
                    className="flex-none accent-action"
                    checked={role === name}
                    onChange={() => setRole(name)}
                  />
                  <span className="font-medium">
                    {ROLES[name].label}
                    <span className="block font-normal text-soft text-xs">{ROLES[name].may}</span>
                  </span>
                </label>
              ))}
            </div>
          </fieldset>
          {failure && !failure.about("email") && <Notice tone="bad">{failure.message}</Notice>}
        </div>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={invite.isPending}>
            Create link
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
