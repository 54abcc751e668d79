import { BackendError } from "@gesso/comfy";
import type { Catalog, Dependencies, Dependency, Finding } from "@gesso/graph-core";
import { checkDependencies, spellModelPaths, validate } from "@gesso/graph-core";
import { assign, assignmentsOf, takesFile, templateDependencies } from "@gesso/templates";
import { readSentName } from "@gesso/templates/edit";
import { authoringCatalog } from "../../backends/authoring-catalog.ts";
import type { Deps } from "../../deps.ts";
import type { StoredRevision } from "../../registry/revision-store.ts";
import { findNewSecrets } from "../../registry/screen-secrets.ts";
import { checkSamples } from "../evidence/check-samples.ts";
import type { Review } from "../review.ts";
import type { Check } from "../views.ts";
import { findMismatches, isUnlisted } from "./find-mismatches.ts";

/** A check's result. */
export type Finished = Omit<Check, "required">;

/** A backend's own catalog, or why it gave none. */
type Asked = { backend: string } & ({ catalog: Catalog } | { down: string });

interface Inspection {
  find(catalog: Catalog): Check["details"];
  /** Why finding no fault proves nothing, if so. */
  doubt?(catalog: Catalog): string | undefined;
  good: string;
  bad: string;
}

/** Checks what a review would land, by what the backends have now. */
export async function runChecks(deps: Deps, review: Review, catalogAgeMs: number): Promise<Finished[]> {
  const after = await deps.revisions.get(review.afterId);
  const backends = await askBackends(deps, catalogAgeMs);
  const needs = templateDependencies(after, await authoringCatalog(deps), deps.settings.limits);
  const valid = onEachBackend("valid", backends, {
    find: (catalog) => findErrors(after, catalog),
    good: "Valid on",
    bad: "Not valid on",
  });
  return [
    withMismatches(valid, await findMismatches(deps, review)),
    onEachBackend("dependencies", backends, {
      find: (catalog) => findLacks(needs, catalog),
      doubt: (catalog) => doubtFiles(needs, catalog),
      good: "Nothing is missing on",
      bad: "Something is missing on",
    }),
    checkSecrets(after),
    await checkSamples(deps, review),
  ];
}

async function askBackends({ backends }: Deps, catalogAgeMs: number): Promise<Asked[]> {
  const ask = async ({ name: backend }: { name: string }): Promise<Asked> => {
    try {
      return { backend, catalog: await (await backends.get(backend)).catalog(catalogAgeMs) };
    } catch (error) {
      if (error instanceof BackendError) return { backend, down: error.message };
      throw error;
    }
  };
  return Promise.all((await backends.registered()).map(ask));
}

function onEachBackend(name: Check["name"], backends: Asked[], { find, doubt, good, bad }: Inspection): Finished {
  if (backends.length === 0)
    return { name, status: "unknown", summary: "No ComfyUI is connected to check it on.", details: [] };
  const faults = backends.flatMap((it) =>
    "catalog" in it ? find(it.catalog).map((fault) => ({ ...fault, backend: it.backend })) : [],
  );
  const outages = backends.flatMap((it) => {
    const message = "down" in it ? it.down : doubt?.(it.catalog);
    return message ? { backend: it.backend, message } : [];
  });
  const names = (found: { backend: string }[]) =>
    new Intl.ListFormat("en-GB").format(new Set(found.map(({ backend }) => backend)));
  const details = [...faults, ...outages];
  if (faults.length > 0) return { name, status: "failed", summary: `${bad} ${names(faults)}.`, details };
  if (outages.length > 0) return { name, status: "unknown", summary: `${names(outages)} could not be asked.`, details };
  return { name, status: "passed", summary: `${good} ${names(backends)}.`, details };
}

/** What a backend would refuse in a run of the defaults. An input that every caller must fill is the caller's to get right. */
export function findErrors({ prompt, template: { params } }: StoredRevision, catalog: Catalog): Check["details"] {
  if (!prompt) return [{ message: "It has unresolved nodes, so there is no prompt to send." }];
  const open = params
    .filter((param) => takesFile(param) || param.default === undefined)
    .flatMap(({ targets }) => targets);
  const defaults = Object.fromEntries(
    params.flatMap((it) => (it.default === undefined || takesFile(it) ? [] : [[it.name, it.default]])),
  );
  return validate(spellModelPaths(assign(prompt, assignmentsOf(params, defaults)), catalog), catalog)
    .filter(
      ({ severity, node, input }) => severity === "error" && !open.some((at) => at.node === node && at.input === input),
    )
    .map(({ message, node, input }) => ({ message, node, input }));
}

/** A prompt that came with a file or from Git is what runs, though the review draws the graph. */
function withMismatches(check: Finished, found: Finding[]): Finished {
  if (found.length === 0) return check;
  return {
    ...check,
    status: check.status === "passed" && found.some(isUnlisted) ? "unknown" : check.status,
    summary: `${check.summary} The prompt that runs is not quite what its graph shows.`,
    details: [...check.details, ...found.map(({ message, node, input }) => ({ message, node, input }))],
  };
}

function findLacks(needs: Dependencies, catalog: Catalog): Check["details"] {
  const { paidNodes: _alsoListedByClass, ...lists } = checkDependencies(needs, catalog);
  // A backend that lists no files has no statuses, but still has or lacks a class.
  const isLacked = ({ status, uses }: Dependency) =>
    status === "missing" || uses.some(({ unresolved, idle }) => unresolved && !idle);
  return Object.values<Dependency[]>(lists)
    .flat()
    .filter((it) => isAwaited(it) && isLacked(it))
    .map(({ name, uses: [use] }) => ({
      message: `${name} is missing${use ? `, for ${use.title} (#${use.node})` : ""}.`,
      node: use?.node,
    }));
}

function doubtFiles({ models, embeddings, files }: Dependencies, { listsFiles }: Catalog): string | undefined {
  if (listsFiles || ![...models, ...embeddings, ...files].some(isAwaited)) return undefined;
  return "It does not list its models and files.";
}

/** Each run sends a file that was uploaded into its node, so the backend need not have that. */
export function isAwaited({ needed, name }: Dependency): boolean {
  return needed && !readSentName(name);
}

function checkSecrets(revision: StoredRevision): Finished {
  const details = findNewSecrets(revision, []).map(({ message, node, input }) => ({ message, node, input }));
  return details.length > 0
    ? { name: "secrets", status: "failed", summary: "It holds what looks like an API key.", details }
    : { name: "secrets", status: "passed", summary: "Nothing in it looks like an API key.", details };
}
