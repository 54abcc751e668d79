import { useMutation } from "@tanstack/react-query";
import { Notice } from "../design/Notice.tsx";
import { withArticle } from "../people/roles.ts";
import { useTRPC, useTRPCClient } from "../shell/api.ts";
import { EMAIL, Form, NAME, NEW_PASSWORD } from "./Form.tsx";
import { LinkPage } from "./LinkPage.tsx";
import { ProviderChoice } from "./ProviderChoice.tsx";
import { startAfresh } from "./start-afresh.ts";
import { useMe } from "./use-me.ts";

/** Accepts an invitation, with a password or through the OpenID provider. */
export function JoinPage() {
  const { access } = useTRPCClient();
  const me = useMe();
  const join = useMutation(useTRPC().access.join.mutationOptions({ onSuccess: () => startAfresh("/") }));
  return (
    <LinkPage
      title="Join Gesso"
      read={(link) => access.readInvitation.mutate(link)}
      lead={({ invitedBy, role }) => `${invitedBy} has invited you as ${withArticle(role)}.`}
    >
      {({ email }, secret) => (
        <>
          {me.id && (
            <Notice tone="warn">You are signed in as {me.name}. Joining uses the link up, for a second account.</Notice>
          )}
          <ProviderChoice invitation={secret} />
          <Form
            large
            key={secret}
            fields={[NAME, { ...EMAIL, defaultValue: email ?? "", readOnly: email !== null }, NEW_PASSWORD]}
            action="Join"
            request={{ error: join.error, isPending: join.isPending || join.isSuccess }}
            onSubmit={(values) => join.mutate({ secret, ...values })}
          />
        </>
      )}
    </LinkPage>
  );
}
