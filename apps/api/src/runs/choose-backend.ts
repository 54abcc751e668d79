import { BackendError } from "@gesso/comfy";
import type { Catalog, Finding, Prompt } from "@gesso/graph-core";
import { findClass, getOwn, spellModelPaths, validate } from "@gesso/graph-core";
import { originalOf, type Param, posedParams } from "@gesso/templates";
import { type Registered, SANDBOX } from "../backends/backend-pool.ts";
import type { Connection } from "../backends/connection.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";

/** A backend that is up and takes a prompt, and the prompt in its spelling. */
export interface Choice {
  backend: string;
  catalog: Catalog;
  prompt: Prompt;
}

// A burst of bad requests must not make a backend rebuild its catalog for each.
const RECHECK_AFTER_MS = 1000;

/** Finds a backend that is up and whose own catalog accepts the prompt. The sandbox never stands in for one that is down. */
export async function chooseBackend(
  deps: Deps,
  run: { prompt: Prompt; params: Param[]; backend?: string | null },
): Promise<Choice> {
  const candidates = await candidateBackends(deps, run.backend);
  const refused = new Map<string, GessoError>();
  // No backend is made to rebuild its catalog while another's kept one would do.
  for (const maxAgeMs of [undefined, RECHECK_AFTER_MS]) {
    for (const backend of candidates) {
      if (refused.get(backend)?.code === "backend_unavailable") continue;
      try {
        const { errors, ...choice } = await checkOn(await deps.backends.get(backend), run.prompt, maxAgeMs);
        if (errors.length === 0) return choice;
        refused.set(backend, refusal(backend, errors, posedParams(run.prompt, run.params)));
      } catch (error) {
        if (!(error instanceof BackendError)) throw error;
        refused.set(backend, new GessoError("backend_unavailable", error.message));
      }
    }
  }
  const refusals = [...refused.values()];
  // A backend that is down might have taken it, which makes the request worth trying again.
  const main = refusals.find(({ code }) => code === "backend_unavailable") ?? refusals[0];
  throw new GessoError(
    main?.code ?? "internal",
    refusals.map(({ message }) => message).join("\n"),
    refusals.flatMap(({ details }) => details),
  );
}

/** The backend that is asked for by name or address, or else all that a run may go to, least busy first. */
export async function candidateBackends({ backends, jobs }: Deps, asked?: string | null): Promise<string[]> {
  const registered = await backends.registered();
  const names = registered.map(({ name }) => name);
  if (asked) {
    const found =
      asked === SANDBOX
        ? asked
        : registered.find(({ name, url }) => asked === name || asked.replace(/\/$/, "") === url)?.name;
    if (found) return [found];
    throw new GessoError("not_found", `There is no backend "${asked}". Choose from ${[...names, SANDBOX].join(", ")}.`);
  }
  const rank = ({ name, kind, isDraining }: Registered) => {
    const { held, trouble } = jobs.standing(name);
    // One that cannot say what it has would take anything, unchecked.
    return (trouble ? 4e6 : 0) + (kind === "api-v2" ? 2e6 : 0) + (isDraining ? 1e6 : 0) + held;
  };
  return names.length === 0 ? [SANDBOX] : registered.toSorted((a, b) => rank(a) - rank(b)).map(({ name }) => name);
}

async function checkOn(
  connection: Connection,
  bound: Prompt,
  maxAgeMs?: number,
): Promise<Choice & { errors: Finding[] }> {
  await connection.client.connect();
  const catalog = await connection.catalog(maxAgeMs);
  const prompt = spellModelPaths(bound, catalog);
  // API v2 lists no nodes, so a class that Gesso does not know may well be there.
  const isUnknowable = ({ node }: Finding) =>
    connection.client.kind === "api-v2" && node !== null && !findClass(catalog, getOwn(prompt, node)?.class_type ?? "");
  const errors = validate(prompt, catalog).filter((finding) => finding.severity === "error" && !isUnknowable(finding));
  return { backend: connection.name, catalog, prompt, errors };
}

function refusal(backend: string, errors: Finding[], params: Param[]): GessoError {
  const all = errors.map(({ code, node, input, message }) => {
    const param = params.find(({ targets }) =>
      targets.some((target) => target.node === node && target.input === input),
    )?.name;
    return { code, node, input, message, ...(param && { param }) };
  });
  // The copies of a node for poses would each say the same.
  const kindOf = ({ code, node, input }: (typeof all)[number]) => `${code} ${input} ${node && originalOf(node)}`;
  const said = new Set(all.filter(({ node }) => node === null || originalOf(node) === node).map(kindOf));
  const details = all.filter(
    (each) => each.node === null || originalOf(each.node) === each.node || !said.has(kindOf(each)),
  );
  const code = details.every((detail) => "param" in detail) ? "invalid_inputs" : "invalid_on_backend";
  const lines = details.map(({ param, message }) => ({ message: param ? `${message} (parameter ${param})` : message }));
  return new GessoError(
    code,
    GessoError.listing(code, lines, `Backend "${backend}" cannot run this:`).message,
    details,
  );
}
