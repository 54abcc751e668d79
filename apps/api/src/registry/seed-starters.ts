import { compile } from "@gesso/graph-core";
import { starterTemplates } from "@gesso/templates/starters";
import type { Deps } from "../deps.ts";
import { recordApproval } from "./record-approval.ts";
import { MAIN } from "./refs.ts";
import { writeRevision } from "./write-revision.ts";

/** Who the starters are written and approved by. */
export const STARTER_AUTHOR = "Gesso";

/** Gives an empty registry the starter templates, approved: all of them or none. */
export async function seedStarters({ db, backends }: Deps): Promise<void> {
  await db.$transaction(async (tx) => {
    if (await tx.template.findFirst({ select: { id: true } })) return;
    for (const template of starterTemplates(backends.bundled)) {
      const { prompt, variables, findings } = compile(template.graph, backends.bundled);
      const content = {
        parents: [],
        template,
        prompt,
        variables,
        author: STARTER_AUTHOR,
        message: "Add the starter template",
      };
      const revision = await writeRevision(tx, content, { branch: MAIN, head: null, authorId: null, findings });
      await recordApproval(tx, { id: null, name: STARTER_AUTHOR }, { id: template.id, revision });
    }
  });
}
