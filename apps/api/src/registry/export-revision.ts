import { randomInt } from "node:crypto";
import { exportFindings, exportWorkflow, isControl, stringifyJson, withTextsResolved } from "@gesso/graph-core";
import { formatTemplate } from "@gesso/templates";
import { z } from "zod";
import { authoringCatalog } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { stampGraph, stampPrompt } from "../history/stamp.ts";
import type { StoredRevision } from "./revision-store.ts";

/** The forms in which a revision can be had. */
export const exportFormatSchema = z
  .enum(["template", "ui", "api", "source"])
  .describe(
    "The template file, a workflow for ComfyUI's editor, the prompt with wildcards and dates resolved, or the file that was imported.",
  );

/** A revision as a file. One that is `stamped` names its revision, so that a push of it can be merged. */
export async function exportRevision(
  deps: Deps,
  { id, template, prompt, variables }: StoredRevision,
  { format, stamped }: { format: z.infer<typeof exportFormatSchema>; stamped: boolean },
): Promise<{ filename: string; body: Buffer; revision: string }> {
  const file = (filename: string, body: string | Buffer) => ({ filename, body: Buffer.from(body), revision: id });
  const pretty = (value: unknown) => `${stringifyJson(value, { indent: 2 })}\n`;
  const name = `${template.id}@${id.slice(0, 7)}`;
  const stamp = { template: template.id, revision: id };
  const graph = stamped ? stampGraph(template.graph, stamp) : template.graph;
  switch (format) {
    case "template":
      return file(`${template.id}.gesso.json`, formatTemplate({ ...template, graph }));
    case "ui": {
      const catalog = await authoringCatalog(deps);
      const losses = exportFindings(template.graph, catalog);
      if (losses.length > 0)
        throw GessoError.listing("invalid_template", losses, `${name} would lose values in ComfyUI's editor.`);
      return file(`${template.id}.json`, pretty(exportWorkflow(graph, catalog)));
    }
    case "api": {
      if (!prompt)
        throw new GessoError(
          "invalid_template",
          `${name} has unresolved nodes, so it has no prompt. Ask for the UI workflow.`,
        );
      const [seed, time] = [randomInt(2 ** 47), new Date()];
      const resolved = withTextsResolved(prompt, variables, { seed, time });
      const draw = !variables.every(isControl) && { draw: { seed, time: time.toISOString() } };
      const outputs = template.outputs.map(({ node }) => node);
      return file(
        `${template.id}.api.json`,
        pretty(stamped ? stampPrompt(resolved, outputs, { ...stamp, ...draw }) : resolved),
      );
    }
    case "source": {
      const row = await deps.db.revision.findUniqueOrThrow({
        where: { id },
        select: { sourceName: true, sourceSha256: true },
      });
      if (!row.sourceSha256)
        throw new GessoError("not_found", `${name} was not imported from a file. Ask for the UI workflow.`);
      return file(row.sourceName ?? template.id, await deps.blobs.read(row.sourceSha256));
    }
  }
}
