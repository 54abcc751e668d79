import { useMutation, useQuery } from "@tanstack/react-query";
import { Check } from "lucide-react";
import { type ReactNode, useState } from "react";
import { EMAIL, Form, NAME, NEW_PASSWORD } from "../access/Form.tsx";
import { ProviderButton } from "../access/ProviderButton.tsx";
import { useWays } from "../access/use-ways.ts";
import { Badge } from "../design/Badge.tsx";
import { Notice } from "../design/Notice.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { SettingsSection } from "../settings/SettingsSection.tsx";
import { type Answers, useTRPC, useTRPCClient } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { CredentialList } from "./CredentialList.tsx";
import { withArticle } from "./roles.ts";
import { usePeopleChanged } from "./use-people-changed.ts";

type Account = Answers["people"]["account"];

/** One's own name, ways of signing in, and sessions. */
export function AccountPage() {
  const { data: account, error, refetch } = useQuery(useTRPC().people.account.queryOptions());
  const { data: ways } = useWays();
  const { people } = useTRPCClient();
  return (
    <SettingsSection title="Account" lead="Who you are here, and how you sign in.">
      {!account && (error ? <ErrorState error={error} onRetry={refetch} /> : <Skeleton className="h-96" />)}
      {account && (
        <div className="space-y-4">
          {ways?.refusal && <Notice tone="bad">{ways.refusal}</Notice>}
          {!account.hasPassword && !account.hasProvider && (
            <Notice tone="warn" title="Set an email and a password">
              Until you do, signing in takes a link or a token from the server's own machine.
            </Notice>
          )}
          <div className="card divide-y">
            <Part
              title="Profile"
              about={`You are ${withArticle(account.role)}${account.isOwner ? ", and the owner" : ""}.`}
            >
              <NameForm account={account} />
            </Part>
            <Part
              title="Email and password"
              about="A new password signs you out everywhere else. Gesso sends no email."
            >
              <PasswordForm account={account} />
            </Part>
            {ways?.provider && (
              <Part title="Single sign-on" about={`Sign in through ${ways.provider}, with no password for Gesso.`}>
                <div className="flex flex-wrap items-center gap-3">
                  {account.hasProvider && (
                    <Badge tone="good" icon={Check}>
                      Connected
                    </Badge>
                  )}
                  <ProviderButton className="max-w-full" begin={() => people.connectProvider.mutate()}>
                    Connect {account.hasProvider ? "another account" : ways.provider}
                  </ProviderButton>
                </div>
              </Part>
            )}
          </div>
          <CredentialList credentials={account.credentials} />
        </div>
      )}
    </SettingsSection>
  );
}

function Part({ title, about, children }: { title: string; about: string; children: ReactNode }) {
  return (
    <section aria-label={title} className="grid gap-x-10 gap-y-4 p-5 lg:grid-cols-[15rem_minmax(0,24rem)]">
      <div>
        <h2 className="font-semibold">{title}</h2>
        <p className="wrap-anywhere mt-0.5 text-soft">{about}</p>
      </div>
      <div className="min-w-0 max-w-sm space-y-3">{children}</div>
    </section>
  );
}

function useChange() {
  return useMutation(useTRPC().people.changeAccount.mutationOptions({ gcTime: 0, onSuccess: usePeopleChanged() }));
}

function NameForm({ account }: { account: Account }) {
  const change = useChange();
  return (
    <Form
      fields={[{ ...NAME, defaultValue: account.name }]}
      action="Save name"
      request={change}
      done={change.isSuccess ? "Saved" : undefined}
      onSubmit={change.mutate}
      onChange={() => change.isSuccess && change.reset()}
    />
  );
}

const CURRENT = {
  name: "current",
  label: "Current password",
  type: "password",
  autoComplete: "current-password",
} as const;
const NEXT = {
  ...NEW_PASSWORD,
  label: "New password",
  required: false,
  help: "At least 10 characters. Leave it empty to keep yours.",
};

function PasswordForm({ account }: { account: Account }) {
  const change = useChange();
  // A new form after each change, so that no password stays in the page.
  const [changes, setChanges] = useState(0);
  const email = { ...EMAIL, defaultValue: account.email ?? "" };
  return (
    <Form<"email" | "password" | "current">
      key={changes}
      fields={account.hasPassword ? [email, CURRENT, NEXT] : [email, NEW_PASSWORD]}
      action={account.hasPassword ? "Save changes" : "Set password"}
      request={change}
      done={change.isSuccess ? "Saved" : undefined}
      onSubmit={(values) =>
        change.mutate(
          { ...values, password: values.password || undefined },
          { onSuccess: () => setChanges(changes + 1) },
        )
      }
      onChange={() => change.isSuccess && change.reset()}
    />
  );
}
