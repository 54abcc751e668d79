import { z } from "zod";
import { openProcedure, router } from "../trpc/trpc.ts";
import { SESSION_COOKIE } from "./authenticate.ts";
import { LIFETIME_MS, signIn } from "./credentials.ts";

/** Signing in and out. These are the only procedures that answer with no credential. */
export const accessRouter = router({
  /** Null when signed out. */
  me: openProcedure.query(({ ctx }) => ctx.caller),

  /** Takes the code of a one-time link, or a token, and sets the cookie. */
  signIn: openProcedure.input(z.object({ secret: z.string().trim().max(500) })).mutation(async ({ ctx, input }) => {
    const { caller, session } = await signIn(ctx.deps.credentials, input.secret);
    const maxAge = LIFETIME_MS.session / 1000;
    ctx.reply.setCookie(SESSION_COOKIE, session, {
      httpOnly: true,
      sameSite: "lax",
      secure: "auto",
      path: "/",
      maxAge,
    });
    return caller;
  }),

  signOut: openProcedure.mutation(async ({ ctx }) => {
    const session = ctx.request.cookies[SESSION_COOKIE];
    if (!ctx.caller || !session) return;
    await ctx.deps.credentials.revoke(session, "session");
    ctx.reply.clearCookie(SESSION_COOKIE, { path: "/" });
  }),
});
