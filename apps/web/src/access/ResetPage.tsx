import { useMutation } from "@tanstack/react-query";
import { useTRPC, useTRPCClient } from "../shell/api.ts";
import { EMAIL, Form, NEW_PASSWORD } from "./Form.tsx";
import { LinkPage } from "./LinkPage.tsx";
import { startAfresh } from "./start-afresh.ts";

/** Sets a new password, by a link from an admin or from `gesso recover`. */
export function ResetPage() {
  const { access } = useTRPCClient();
  const reset = useMutation(useTRPC().access.resetPassword.mutationOptions({ onSuccess: () => startAfresh("/") }));
  return (
    <LinkPage
      title="Set a new password"
      read={(link) => access.readResetLink.mutate(link)}
      lead={({ name }) => `This signs ${name} in here, and out everywhere else.`}
    >
      {({ email }, secret) => (
        <Form
          large
          key={secret}
          fields={[{ ...EMAIL, defaultValue: email ?? "", readOnly: email !== null }, NEW_PASSWORD]}
          action="Set password"
          request={{ error: reset.error, isPending: reset.isPending || reset.isSuccess }}
          onSubmit={(values) => reset.mutate({ secret, ...values })}
        />
      )}
    </LinkPage>
  );
}
