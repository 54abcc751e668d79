import { templateIdSchema } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { newId } from "../new-id.ts";
import { MAIN } from "../registry/refs.ts";
import { blankTemplate } from "./draft.ts";
import { saveDraft } from "./save-draft.ts";

/** A template to begin. */
export const startSchema = z.object({
  id: templateIdSchema,
  title: z.string().trim().min(1, "give it a title").max(200),
});

/** Begins a draft with an empty canvas. Nobody else sees the template until it is committed. */
export async function startTemplate(deps: Deps, caller: Caller, { id, title }: z.infer<typeof startSchema>) {
  const taken = (what: string) =>
    GessoError.listing("conflict", [{ param: "id", message: `${what} ${id}. Choose another ID.` }]);
  if ((await deps.db.template.count({ where: { id } })) > 0) throw taken("There is already a template");
  const template = { ...blankTemplate(id), title };
  const draft = { id, branch: MAIN, template, base: null, stamp: newId("draft"), after: null };
  if ("newer" in (await saveDraft(deps, caller, draft))) throw taken("You already have a draft named");
  return { id, branch: MAIN };
}
