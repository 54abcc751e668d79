import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const CLIENT = { client_id: "gesso", client_secret: "a secret of the client" };

const PAGE = `<!doctype html><title>Studio ID</title><link rel="icon" href="data:,">
<form><label>Account <input name="account"></label><button>Go on</button><button name="cancel">Cancel</button></form>`;

const newKey = () => generateKeyPairSync("rsa", { modulusLength: 2048 });

/**
 * A real OpenID provider on loopback, and the `env` by which a Gesso at `publicUrl` uses it. Its page signs in any
 * account as `<account>@example.test`, verified, unless `accounts[account]` gives other claims.
 * With `publishesWrongKey`, its tokens do not fit the key that it publishes.
 */
export async function startProvider(publicUrl, { accounts = {}, publishesWrongKey = false } = {}) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const asJwk = (key) => ({ ...key.export({ format: "jwk" }), kid: "only", alg: "RS256" });
  const provider = new Provider(url, {
    clients: [{ ...CLIENT, redirect_uris: [`${publicUrl}/auth/callback/oidc`] }],
    jwks: { keys: [asJwk(newKey().privateKey)] },
    cookies: { keys: ["a key for cookies"] },
    claims: { email: ["email", "email_verified"], profile: ["name"] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, name: sub, email: `${sub}@example.test`, email_verified: true, ...accounts[sub] }),
    }),
  });

  async function interact(request, reply, query) {
    if (query.has("cancel")) return provider.interactionFinished(request, reply, { error: "access_denied" });
    const accountId = query.get("account");
    if (!accountId) return reply.setHeader("content-type", "text/html").end(PAGE);
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
    grant.addOIDCScope("openid email profile");
    return provider.interactionFinished(request, reply, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  }

  const serve = provider.callback();
  server.on("request", (request, reply) => {
    const { pathname, searchParams } = new URL(request.url, url);
    if (pathname.startsWith("/interaction/")) return interact(request, reply, searchParams);
    if (pathname !== "/jwks" || !publishesWrongKey) return serve(request, reply);
    reply.setHeader("content-type", "application/json").end(JSON.stringify({ keys: [asJwk(newKey().publicKey)] }));
  });

  return {
    url,
    env: {
      GESSO_PUBLIC_URL: publicUrl,
      GESSO_OIDC_ISSUER: url,
      GESSO_OIDC_CLIENT_ID: CLIENT.client_id,
      GESSO_OIDC_CLIENT_SECRET: CLIENT.client_secret,
      GESSO_OIDC_LABEL: "Studio ID",
    },
    close: () => server.close().closeAllConnections(),
  };
}
