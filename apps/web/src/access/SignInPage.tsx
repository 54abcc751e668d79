import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useLocation, useNavigate, useSearch } from "@tanstack/react-router";
import { useEffect, useRef, useState } from "react";
import { Button } from "../design/Button.tsx";
import { Field } from "../design/Field.tsx";
import { Logo } from "../design/Logo.tsx";
import { Painting } from "../design/Painting.tsx";
import { useTRPC } from "../shell/api.ts";
import { useTitle } from "../shell/Page.tsx";
import { readFailure } from "../shell/read-failure.ts";
import { recall, remember } from "../shell/remember.ts";
import { returnPath } from "./return-path.ts";

/** Redeems the one-time link, whose code is the URL's fragment, or takes a token. */
export function SignInPage() {
  useTitle("Sign in");
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const navigate = useNavigate();
  const { next } = useSearch({ strict: false });
  const { hash: code } = useLocation();
  const [token, setToken] = useState("");
  const me = useQuery(trpc.access.me.queryOptions());
  const signIn = useMutation(
    trpc.access.signIn.mutationOptions({
      onSuccess: async (caller) => {
        await queryClient.cancelQueries(trpc.access.me.queryFilter());
        queryClient.setQueryData(trpc.access.me.queryKey(), caller);
      },
    }),
  );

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

  return (
    <main className="linen grid min-h-dvh place-items-center p-4">
      <div className="w-full max-w-sm overflow-hidden rounded-2xl border bg-surface shadow-float">
        <Painting seed="entrance" className="h-36 w-full border-b" />
        <form
          className="space-y-5 px-7 pb-7"
          onSubmit={(event) => {
            event.preventDefault();
            // A whole link may be pasted too.
            mutate({ secret: token.slice(token.indexOf("#") + 1) });
          }}
        >
          <div>
            <span className="relative -mt-6 -ml-1 mb-3 block w-fit rounded-[15px] bg-surface p-1">
              <Logo size={44} />
            </span>
            <h1 className="font-display font-medium text-[1.75rem]/8 tracking-tight">Sign in to Gesso</h1>
            <p className="mt-1 text-soft">Open the link that Gesso printed when it started, or paste a token.</p>
          </div>
          <Field
            label="Token"
            error={signIn.error ? readFailure(signIn.error).message : undefined}
            help={
              <>
                The owner's is in <code>owner.token</code>, in Gesso's data folder.
              </>
            }
          >
            {(control) => (
              <input
                {...control}
                type="password"
                autoComplete="current-password"
                required
                className="control h-10 font-mono"
                value={token}
                onChange={(event) => setToken(event.target.value)}
              />
            )}
          </Field>
          <Button type="submit" variant="primary" size="lg" className="w-full" busy={signIn.isPending}>
            Sign in
          </Button>
        </form>
      </div>
    </main>
  );
}
