import type { z } from "zod";
import type { Deps } from "../deps.ts";
import type { Page } from "../page.ts";
import { type Card, listTemplates, type listTemplatesSchema } from "../registry/list-templates.ts";
import { APPROVED } from "../registry/refs.ts";
import { defaultBranch, resolve } from "../registry/resolve.ts";

/** A template that a picture can be given to. */
export interface Taker extends Card {
  /** Its picture parameters. */
  params: { name: string; label: string }[];
}

/** The templates that take a picture, in the revision that their form opens with. */
export async function listTakers(deps: Deps, input: z.infer<typeof listTemplatesSchema>): Promise<Page<Taker>> {
  const items: Taker[] = [];
  let { cursor = null } = input;
  do {
    const page = await listTemplates(deps, { ...input, cursor });
    for (const card of page.items.filter(({ withdrawn }) => withdrawn === null)) {
      const ref = card.version ? APPROVED : await defaultBranch(deps.db, card.id);
      const { template, prompt } = (await resolve(deps, { id: card.id, ref })).revision;
      const params = template.params
        .filter(({ type }) => type === "image")
        .map(({ name, label }) => ({ name, label: label || name }));
      if (prompt && params.length > 0) items.push({ ...card, params });
    }
    cursor = page.nextCursor;
  } while (cursor && items.length < input.limit);
  return { items, nextCursor: cursor };
}
