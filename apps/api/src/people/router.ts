import { roleSchema } from "../access/caller.ts";
import { procedure, router } from "../trpc/trpc.ts";

/** The people who use this Gesso. */
export const peopleRouter = router({
  /** Everyone who is not disabled, by name. */
  names: procedure.query(async ({ ctx }) => {
    const people = await ctx.deps.db.user.findMany({ where: { disabledAt: null }, orderBy: { name: "asc" } });
    return people.map(({ id, name, role }) => ({ id, name, role: roleSchema.parse(role) }));
  }),
});
