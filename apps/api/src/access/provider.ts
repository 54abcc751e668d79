import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout } from "node:timers/promises";
import { getOAuthState } from "better-auth/api";
import { genericOAuth } from "better-auth/plugins/generic-oauth";
import { z } from "zod";
import { GessoError } from "../errors.ts";
import { createAuthLibrary, type LibraryOptions } from "./auth-library.ts";
import type { OidcSettings } from "./oidc-settings.ts";
import { type Identity, type Intent, PROVIDER } from "./provider-identity.ts";

/** The OpenID provider. The library does the flow: state, PKCE, the nonce, and the ID token's checks. */
export interface Provider {
  /** Where to send the browser, and the cookie that ties the answer to it. */
  begin(intent: Intent): Promise<{ url: string; headers: Headers }>;
  /** Takes the provider's answer. `admit` hears who it vouches for, and must have given them an account when it returns. */
  finish(query: string, headers: Headers, admit: Admit): Promise<Response>;
}

type Admit = (identity: Identity, intent: Intent) => Promise<void>;

const DISCOVERY_MS = 10_000;

const intentSchema = z.object({ next: z.string(), invitation: z.string().optional(), connect: z.string().optional() });

/** Asks the provider for its endpoints and keys. */
export async function connectProvider(options: LibraryOptions, oidc: OidcSettings): Promise<Provider> {
  const admitting = new AsyncLocalStorage<Admit>();
  const plugin = genericOAuth({
    config: [
      {
        providerId: PROVIDER,
        discoveryUrl: `${oidc.issuer}/.well-known/openid-configuration`,
        clientId: oidc.clientId,
        clientSecret: oidc.clientSecret,
        authentication: "basic",
        scopes: ["openid", "email", "profile"],
        pkce: true,
        requireIdTokenVerification: true,
        disableSignUp: true,
        // The first step after the library's checks, and the last before it looks for the account.
        async accountSubject({ profile, tokens }) {
          if (!tokens.idToken || !profile.sub) throw new Error("The provider sent no ID token.");
          // A subject is unique only within its issuer, and the setting may change.
          const subject = `${oidc.issuer} ${profile.sub}`;
          const { email, name, emailVerified } = profile;
          const intent = intentSchema.parse((await getOAuthState())?.intent);
          await admitting.getStore()?.({ subject, email, name, isVerified: emailVerified === true }, intent);
          return subject;
        },
      },
    ],
  });
  const library = createAuthLibrary(options, plugin);
  const context = await Promise.race([library.$context, setTimeout(DISCOVERY_MS, null, { ref: false })]);
  const found = context?.socialProviders.find(({ id }) => id === PROVIDER);
  if (found?.issuer?.replace(/\/+$/, "") !== oidc.issuer) {
    const cause = found ? `calls itself ${found.issuer}` : "does not answer as an OpenID provider";
    const next = "Try again soon, or ask whoever runs Gesso to check GESSO_OIDC_ISSUER.";
    throw new GessoError("provider_unavailable", `${oidc.label} at ${oidc.issuer} ${cause}. ${next}`);
  }
  return {
    async begin(intent) {
      const body = { provider: PROVIDER, callbackURL: "/", additionalData: { intent }, disableRedirect: true };
      const { response, headers } = await library.api.signInSocial({ body, returnHeaders: true });
      return { url: z.string().parse(response.url), headers };
    },
    finish: (query, headers, admit) =>
      admitting.run(admit, () =>
        library.handler(new Request(`${options.publicUrl}/auth/callback/${PROVIDER}?${query}`, { headers })),
      ),
  };
}
