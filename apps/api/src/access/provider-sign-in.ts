import { GessoError, toGessoError } from "../errors.ts";
import { findHolder } from "./authenticate.ts";
import { sendCookies, type Visit } from "./cookies.ts";
import { callerOf } from "./credentials.ts";
import { admitIdentity, type Intent } from "./provider-identity.ts";
import { agentOf, type Proof, recordSignIn } from "./sign-in.ts";
import { auditFailure } from "./sign-in-limit.ts";

/** Carries a refusal to the page that shows it. In the URL, any link could put its own words on that page. */
export const REFUSAL_COOKIE = "gesso_refusal";

/** The address at the provider to which a browser should go. */
export async function beginAtProvider(visit: Visit, intent: Intent): Promise<{ url: string }> {
  const { url, headers } = await (await requireProvider(visit).connect()).begin(intent);
  sendCookies(visit, headers);
  return { url };
}

/** Takes a browser back from the provider, signs it in if it may, and says which page comes next. */
export async function returnFromProvider(visit: Visit): Promise<string> {
  const { deps, request, reply } = visit;
  const { oidc, connect } = requireProvider(visit);
  const heard: { intent?: Intent; proof?: Proof; error?: unknown } = {};
  try {
    const headers = agentOf(visit);
    headers.set("cookie", request.headers.cookie ?? "");
    const query = request.url.replace(/^[^?]*\??/, "");
    const response = await (await connect()).finish(query, headers, async (identity, intent) => {
      heard.intent = intent;
      try {
        if (intent.connect && intent.connect !== (await findHolder(deps, request))?.caller.id)
          throw new GessoError("forbidden", "You were signed out on the way. Sign in, and connect again.");
        const user = await deps.db.$transaction((tx) => admitIdentity(tx, { identity, intent, oidc }));
        heard.proof = { caller: callerOf(user), how: `through ${oidc.label}` };
      } catch (error) {
        // The library keeps only a code of what is thrown.
        heard.error = error;
        throw error;
      }
    });
    const { proof, intent } = heard;
    const code = new URL(response.headers.get("location") ?? "?error", "http://gesso").searchParams.get("error");
    if (code !== null || !proof || !intent) throw heard.error ?? new GessoError("forbidden", explain(code, oidc.label));
    await deps.db.$transaction((tx) => recordSignIn(tx, visit, proof));
    sendCookies(visit, response.headers);
    return intent.connect ? "/settings/account" : `/sign-in?${new URLSearchParams({ next: intent.next })}`;
  } catch (error) {
    const { code, message } = toGessoError(error);
    if (code === "internal") deps.log.error({ err: error }, "A sign-in failed through a fault of Gesso's");
    auditFailure(visit, `failed to sign in through ${oidc.label}: ${message.split(". ")[0]}`);
    reply.setCookie(REFUSAL_COOKIE, message, { httpOnly: true, sameSite: "lax", path: "/", maxAge: 60 });
    return heard.intent?.connect ? "/settings/account" : "/sign-in";
  }
}

function requireProvider({ deps: { settings, signIns } }: Visit) {
  if (settings.oidc && signIns.provider) return { oidc: settings.oidc, connect: signIns.provider };
  throw new GessoError("not_found", "This Gesso has no OpenID provider. Sign in with a password.");
}

function explain(code: string | null, label: string): string {
  if (code === "access_denied") return `Signing in was cancelled or refused at ${label}.`;
  if (code?.startsWith("state_")) return "That sign-in took too long, or was begun in another browser. Try again.";
  const named = code && /^\w{1,40}$/.test(code) ? ` (${code})` : "";
  return `Gesso could not verify the answer from ${label}${named}. Try again, or ask whoever runs Gesso to check its log.`;
}
