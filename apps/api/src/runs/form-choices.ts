import { BackendError } from "@gesso/comfy";
import type { Catalog, Prompt, Target } from "@gesso/graph-core";
import { findClass, inputSpecs } from "@gesso/graph-core";
import { z } from "zod";
import { SANDBOX } from "../backends/backend-pool.ts";
import { SHOWN_CATALOG_AGE_MS } from "../backends/list-backends.ts";
import type { Deps } from "../deps.ts";
import { addressSchema, resolve } from "../registry/resolve.ts";
import { candidateBackends } from "./choose-backend.ts";

/** A template's form, and the backend that it would run on. */
export const choicesSchema = z.object({ ...addressSchema.shape, backend: z.string().optional() });

/** What a form can offer. */
export interface FormChoices {
  placeholder: boolean;
  /** Why no backend can take a run right now. */
  unavailable: string | null;
  /** The model files on offer, by parameter. A parameter is absent where any name passes, as on the sandbox. */
  models: Record<string, string[]>;
}

/** Lists the models that the named backend has, or that any backend has if none is named. */
export async function formChoices(deps: Deps, input: z.infer<typeof choicesSchema>): Promise<FormChoices> {
  const { template, prompt } = (await resolve(deps, input)).revision;
  const names = await candidateBackends(deps, input.backend);
  const answers = await Promise.all(names.map((name) => askCatalog(deps, name)));
  const catalogs = answers.filter((answer) => typeof answer !== "string");
  const models = template.params.flatMap(({ name, type, targets: [target] }) => {
    if (type !== "model" || !prompt || !target) return [];
    const lists = catalogs.flatMap((catalog) => listAt(catalog, prompt, target));
    return lists.length > 0 ? [[name, [...new Set(lists.flat())].sort()] as const] : [];
  });
  return {
    placeholder: names[0] === SANDBOX,
    unavailable: catalogs.length > 0 ? null : answers.join("\n"),
    models: Object.fromEntries(models),
  };
}

async function askCatalog({ backends }: Deps, name: string): Promise<Catalog | string> {
  try {
    const connection = await backends.get(name);
    await connection.client.connect();
    return await connection.catalog(SHOWN_CATALOG_AGE_MS);
  } catch (error) {
    if (error instanceof BackendError) return error.message;
    throw error;
  }
}

function listAt(catalog: Catalog, prompt: Prompt, target: Target): string[][] {
  const node = prompt[target.node];
  const nodeClass = node && catalog.listsFiles ? findClass(catalog, node.class_type) : undefined;
  const spec = node && nodeClass && inputSpecs(nodeClass, node.inputs).find(({ name }) => name === target.input);
  return spec?.options ? [spec.options.map(String)] : [];
}
