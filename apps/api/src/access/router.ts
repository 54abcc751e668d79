import { z } from "zod";
import { GessoError } from "../errors.ts";
import { emailSchema, lineSchema, nameSchema } from "../people/identity.ts";
import { findInvitation, join, readInvitation } from "../people/join.ts";
import { endCredential } from "../people/own-credentials.ts";
import { openProcedure, procedure, router } from "../trpc/trpc.ts";
import { findHolder } from "./authenticate.ts";
import { findLogin, finishLogin, issueLogin, startLogin } from "./cli-login.ts";
import { isCrossOriginWrite, SESSION_COOKIE } from "./cookies.ts";
import { newPasswordSchema, passwordSchema } from "./passwords.ts";
import { beginAtProvider, REFUSAL_COOKIE } from "./provider-sign-in.ts";
import { readResetLink, resetPassword } from "./reset-password.ts";
import { proveByPassword, proveBySecret, signIn } from "./sign-in.ts";

const secret = z.string().trim().max(500);
const code = z.string().max(50);
const machine = lineSchema(100);
const byPassword = z.object({ email: emailSchema, password: passwordSchema });

/** Open to anyone, but not to another site's page, which could sign a visitor in as someone else. */
const entrance = openProcedure.use(({ ctx, next }) => {
  if (!isCrossOriginWrite(ctx.deps, ctx.request)) return next();
  const fix = "If Gesso is behind a proxy, set GESSO_PUBLIC_URL to the address in the browser.";
  throw new GessoError("forbidden", `That request came from another site's page, and was refused. ${fix}`);
});

/** Signing in and out. What takes a link's secret is a mutation even if it only reads, to keep the secret out of URLs. */
export const accessRouter = router({
  /** Null when signed out. */
  me: openProcedure.query(({ ctx }) => ctx.caller),

  /** What the sign-in page offers, and why the provider's last answer was refused, which is told once. */
  ways: openProcedure.query(async ({ ctx: { deps, request, reply } }) => {
    const refusal = request.cookies[REFUSAL_COOKIE] ?? null;
    if (refusal) reply.clearCookie(REFUSAL_COOKIE, { path: "/" });
    const { oidc, publicUrl } = deps.settings;
    const hasPasswords = (await deps.db.account.count({ where: { password: { not: null } }, take: 1 })) > 0;
    return { provider: oidc?.label ?? null, publicUrl: publicUrl ?? null, hasPasswords, refusal };
  }),

  /** Takes the code of a one-time link, or a token, and sets the cookie. */
  signIn: entrance
    .input(z.object({ secret }))
    .mutation(async ({ ctx, input }) => signIn(ctx, await proveBySecret(ctx, input.secret))),

  signInByPassword: entrance
    .input(byPassword)
    .mutation(async ({ ctx, input }) => signIn(ctx, await proveByPassword(ctx, input))),

  /** Where to send the browser. With an invitation's secret, whoever comes back joins by it. */
  signInByProvider: entrance
    .input(z.object({ next: z.string().max(1000).default("/"), invitation: secret.optional() }))
    .mutation(async ({ ctx, input }) => {
      const invitation = input.invitation === undefined ? undefined : await findInvitation(ctx, input.invitation);
      return beginAtProvider(ctx, { next: input.next, invitation: invitation?.id });
    }),

  /** Ends the session or CLI login that asks. */
  signOut: entrance.mutation(async ({ ctx }) => {
    const holder = await findHolder(ctx.deps, ctx.request);
    if (holder) await endCredential(ctx.deps, holder, holder.credential);
    if (ctx.request.cookies[SESSION_COOKIE]) ctx.reply.clearCookie(SESSION_COOKIE, { path: "/" });
  }),

  readInvitation: entrance.input(z.object({ secret })).mutation(({ ctx, input }) => readInvitation(ctx, input.secret)),

  join: entrance
    .input(z.object({ secret, name: nameSchema, email: emailSchema, password: newPasswordSchema }))
    .mutation(({ ctx, input }) => join(ctx, input)),

  readResetLink: entrance.input(z.object({ secret })).mutation(({ ctx, input }) => readResetLink(ctx, input.secret)),

  resetPassword: entrance
    .input(z.object({ secret, email: emailSchema, password: newPasswordSchema }))
    .mutation(({ ctx, input }) => resetPassword(ctx, input)),

  loginByPassword: entrance
    .input(byPassword.extend({ machine }))
    .mutation(async ({ ctx, input }) => issueLogin(ctx, await proveByPassword(ctx, input), input.machine)),

  startLogin: entrance.input(z.object({ machine })).mutation(({ ctx, input }) => startLogin(ctx, input.machine)),

  finishLogin: entrance.input(z.object({ code, secret })).mutation(({ ctx, input }) => finishLogin(ctx, input)),

  /** Which machine is asking under a code. */
  readLogin: procedure.input(z.object({ code })).mutation(({ ctx, input }) => {
    const { machine, address } = findLogin(ctx, ctx.caller, input.code);
    return { machine, address };
  }),

  answerLogin: procedure.input(z.object({ code, allow: z.boolean() })).mutation(async ({ ctx, input }) => {
    const holder = await findHolder(ctx.deps, ctx.request);
    findLogin(ctx, ctx.caller, input.code).answer = (input.allow && holder) || "denied";
  }),
});
