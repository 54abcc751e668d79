import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useLocation, useNavigate, useSearch } from "@tanstack/react-router";
import { useEffect, useRef, useState } from "react";
import { Button } from "../design/Button.tsx";
import { Notice } from "../design/Notice.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { type Answers, useTRPC, useTRPCClient } from "../shell/api.ts";
import { recall, remember } from "../shell/remember.ts";
import { Entrance } from "./Entrance.tsx";
import { EMAIL, Form } from "./Form.tsx";
import { ProviderChoice } from "./ProviderChoice.tsx";
import { returnPath } from "./return-path.ts";
import { useWays } from "./use-ways.ts";

const PASSWORD = { name: "password", label: "Password", type: "password", autoComplete: "current-password" } as const;

const TOKEN = {
  name: "secret",
  label: "Token",
  type: "password",
  autoComplete: "off",
  className: "font-mono",
  help: (
    <>
      The owner's is in <code>owner.token</code>, in Gesso's data folder.
    </>
  ),
} as const;

/** Signs in by password, by the OpenID provider, by a token, or by the one-time link whose code is the URL's fragment. */
export function SignInPage() {
  const { next } = useSearch({ strict: false });
  const ways = useWays();
  const signIn = useSignIn(next);
  const [chosen, choose] = useState<"password" | "token">();
  const hasPasswords = ways.data?.hasPasswords ?? true;
  const byToken = (chosen ?? (hasPasswords ? "password" : "token")) === "token";
  const lead = byToken ? "Open the link that Gesso printed when it started, or paste a token." : undefined;
  const change = () => {
    signIn.reset();
    choose(byToken ? "password" : "token");
  };
  return (
    <Entrance title="Sign in to Gesso" tab="Sign in" lead={ways.data?.provider ? undefined : lead}>
      {ways.data?.refusal && signIn.isIdle && <Notice tone="bad">{ways.data.refusal}</Notice>}
      <ProviderChoice next={returnPath(next, location.origin)} />
      {ways.isPending ? (
        <Skeleton className="h-52" />
      ) : byToken ? (
        <Form
          large
          fields={[TOKEN]}
          action="Sign in"
          request={signIn}
          // A whole link may be pasted too.
          onSubmit={({ secret }) => signIn.mutate({ secret: secret.slice(secret.indexOf("#") + 1) })}
        />
      ) : (
        <Form large fields={[EMAIL, PASSWORD]} action="Sign in" request={signIn} onSubmit={signIn.mutate} />
      )}
      {!ways.isPending && hasPasswords && (
        <Button variant="ghost" className="-mt-2 -mb-2 flex w-full" onClick={change}>
          {byToken ? "Use an email and password" : "Use the owner's token"}
        </Button>
      )}
    </Entrance>
  );
}

/** Redeems the link in the URL, takes any other proof, and leaves for `next` once someone is signed in. */
function useSignIn(next: string | undefined) {
  const { access } = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const navigate = useNavigate();
  const { hash: code } = useLocation();
  const me = useQuery(access.me.queryOptions());
  const signIn = useMutation({
    gcTime: 0,
    mutationFn: (proof: { secret: string } | Record<"email" | "password", string>) =>
      "secret" in proof ? client.access.signIn.mutate(proof) : client.access.signInByPassword.mutate(proof),
    async onSuccess(caller: Answers["access"]["me"]) {
      await queryClient.cancelQueries(access.me.queryFilter());
      // What this tab holds may be another person's, whose session lapsed.
      queryClient.removeQueries({ type: "inactive" });
      queryClient.setQueryData(access.me.queryKey(), caller);
    },
  });

  // The link opens in a new tab, which knows nothing of the page that this one was asked for.
  useEffect(() => {
    if (next) remember("next", next);
  }, [next]);

  const tried = useRef("");
  const { mutate } = signIn;
  useEffect(() => {
    if (!code || tried.current === code || me.isPending || me.data) return;
    tried.current = code;
    mutate({ secret: code });
    void navigate({ to: "/sign-in", search: true, replace: true });
  }, [code, me.isPending, me.data, mutate, navigate]);

  const hasLeft = useRef(false);
  useEffect(() => {
    if (!me.data || hasLeft.current) return;
    hasLeft.current = true;
    void navigate({ href: returnPath(next ?? recall("next"), location.origin), replace: true });
    remember("next", undefined);
  }, [me.data, next, navigate]);

  return signIn;
}
