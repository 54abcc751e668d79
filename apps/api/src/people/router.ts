import { z } from "zod";
import { findHolder, requireCaller } from "../access/authenticate.ts";
import { roleSchema } from "../access/caller.ts";
import { newPasswordSchema, passwordSchema } from "../access/passwords.ts";
import { beginAtProvider } from "../access/provider-sign-in.ts";
import { makeResetLink } from "../access/reset-password.ts";
import { GessoError } from "../errors.ts";
import { adminProcedure, procedure, router } from "../trpc/trpc.ts";
import { disable, enable, setRole } from "./change-person.ts";
import { emailSchema, nameSchema } from "./identity.ts";
import { cancelInvitation, invite, inviteSchema } from "./invitations.ts";
import { listNames, listPeople, viewPerson } from "./list-people.ts";
import { changeAccount } from "./own-account.ts";
import { endCredential, listCredentials } from "./own-credentials.ts";

const byId = z.object({ id: z.string().max(200) });

const accountChange = z
  .object({ name: nameSchema, email: emailSchema, password: newPasswordSchema, current: passwordSchema })
  .partial();

const ownProcedure = procedure.use(async ({ ctx, next }) => {
  const found = await findHolder(ctx.deps, ctx.request);
  return next({
    ctx: { holder: { caller: requireCaller(found?.caller ?? null), credential: found?.credential ?? "" } },
  });
});

/** The people who use this Gesso: what admins do to them, and what each does to their own account. */
export const peopleRouter = router({
  names: procedure.query(({ ctx }) => listNames(ctx.deps)),

  list: adminProcedure.query(({ ctx }) => listPeople(ctx.deps)),
  invite: adminProcedure.input(inviteSchema).mutation(({ ctx, input }) => invite(ctx.deps, ctx.caller, input)),
  cancelInvitation: adminProcedure
    .input(byId)
    .mutation(({ ctx, input }) => cancelInvitation(ctx.deps, ctx.caller, input.id)),
  setRole: adminProcedure
    .input(byId.extend({ role: roleSchema }))
    .mutation(({ ctx, input }) => setRole(ctx.deps, ctx.caller, input)),
  disable: adminProcedure.input(byId).mutation(({ ctx, input }) => disable(ctx.deps, ctx.caller, input.id)),
  enable: adminProcedure.input(byId).mutation(({ ctx, input }) => enable(ctx.deps, ctx.caller, input.id)),
  makeResetLink: adminProcedure.input(byId).mutation(({ ctx, input }) => makeResetLink(ctx.deps, ctx.caller, input.id)),

  account: ownProcedure.query(async ({ ctx: { deps, holder } }) => {
    const user = await deps.db.user.findUniqueOrThrow({ where: { id: holder.caller.id }, include: { accounts: true } });
    return { ...viewPerson(user), credentials: await listCredentials(deps, holder) };
  }),
  changeAccount: ownProcedure.input(accountChange).mutation(({ ctx, input }) => changeAccount(ctx, ctx.holder, input)),
  endCredential: ownProcedure.input(byId).mutation(async ({ ctx, input }) => {
    if (!(await endCredential(ctx.deps, ctx.holder, input.id)))
      throw new GessoError("not_found", "You have no such session or login. It may have ended already.");
  }),
  /** Where to send the browser, so that whoever it comes back as signs in as this person from then on. */
  connectProvider: procedure.mutation(({ ctx }) => beginAtProvider(ctx, { next: "/", connect: ctx.caller.id })),
});
