import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { UserPlus } from "lucide-react";
import { useState } from "react";
import { useMe } from "../access/use-me.ts";
import { Button } from "../design/Button.tsx";
import { Notice } from "../design/Notice.tsx";
import { Section } from "../design/Section.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { SettingsSection } from "../settings/SettingsSection.tsx";
import { type Answers, useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { InvitationList } from "./InvitationList.tsx";
import { InviteDialog } from "./InviteDialog.tsx";
import { PersonRow } from "./PersonRow.tsx";

/** Who can sign in and as what, and who is invited. */
export function PeoplePage() {
  const { data, error, refetch } = useQuery(useTRPC().people.list.queryOptions());
  const [isInviting, setInviting] = useState(false);
  return (
    <SettingsSection
      title="People"
      lead="Who can sign in, and what each may do."
      tools={
        <Button variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
          Invite
        </Button>
      }
    >
      {!data && (error ? <ErrorState error={error} onRetry={refetch} /> : <Skeleton className="h-40" />)}
      {data && <Lists {...data} />}
      {isInviting && <InviteDialog onClose={() => setInviting(false)} />}
    </SettingsSection>
  );
}

function Lists({ people, invitations }: Answers["people"]["list"]) {
  const { id } = useMe();
  const me = people.find((person) => person.id === id);
  const rows = (isDisabled: boolean) =>
    people
      .filter((person) => person.isDisabled === isDisabled)
      .map((person) => <PersonRow key={person.id} person={person} />);
  const disabled = rows(true);
  return (
    <div className="space-y-6">
      {me && !me.hasPassword && !me.hasProvider && (
        <Notice tone="warn">
          You have no password yet.{" "}
          <Link to="/settings/account" className="link">
            Set your name, email and password
          </Link>
          , so that you can sign in from any machine and others know who you are.
        </Notice>
      )}
      <ul aria-label="Active people" className="card divide-y">
        {rows(false)}
      </ul>
      {people.length === 1 && invitations.length === 0 && (
        <p className="text-soft">
          It is only you so far, and you can approve your own work. Once a second person can review, new templates need
          an approval by someone else.
        </p>
      )}
      <InvitationList invitations={invitations} />
      {disabled.length > 0 && (
        <Section title="Disabled">
          <ul className="card divide-y">{disabled}</ul>
        </Section>
      )}
    </div>
  );
}
