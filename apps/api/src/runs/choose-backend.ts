import { BackendError } from "@gesso/comfy";
import type { Catalog, Finding, Prompt } from "@gesso/graph-core";
import { spellModelPaths, validate } from "@gesso/graph-core";
import type { Param } from "@gesso/templates";
import { SANDBOX } from "../backends/backend-pool.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { UNFINISHED } from "./status.ts";

/** A backend that is up and takes a prompt, and the prompt in its spelling. */
export interface Choice {
  backend: string;
  catalog: Catalog;
  prompt: Prompt;
}

// A burst of bad requests must not make a backend rebuild its catalog for each.
const RECHECK_AFTER_MS = 1000;

/** Picks the least busy backend that is up and whose own catalog accepts the prompt. The sandbox never stands in for one that is down. */
export async function chooseBackend(
  deps: Deps,
  run: { prompt: Prompt; params: Param[]; backend?: string | null },
): Promise<Choice> {
  const refusals: GessoError[] = [];
  for (const backend of await candidateBackends(deps, run.backend)) {
    try {
      const { errors, ...choice } = await checkOn(deps, backend, run.prompt);
      if (errors.length === 0) return choice;
      refusals.push(refusal(backend, errors, run.params));
    } catch (error) {
      if (!(error instanceof BackendError)) throw error;
      refusals.push(new GessoError("backend_unavailable", error.message));
    }
  }
  // A backend that is down might have taken it, which makes the request worth trying again.
  const main = refusals.find(({ code }) => code === "backend_unavailable") ?? refusals[0];
  throw new GessoError(
    main?.code ?? "internal",
    refusals.map(({ message }) => message).join("\n"),
    refusals.flatMap(({ details }) => details),
  );
}

/** The backend that is asked for by name or address, or else all that a run may go to, least busy first. */
export async function candidateBackends({ db, backends }: Deps, asked?: string | null): Promise<string[]> {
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
  if (names.length < 2) return [names[0] ?? SANDBOX];
  const loads = await db.run.groupBy({ by: ["backend"], where: { status: { in: UNFINISHED } }, _count: true });
  const loadOf = (name: string) => loads.find(({ backend }) => backend === name)?._count ?? 0;
  return names.sort((a, b) => loadOf(a) - loadOf(b));
}

async function checkOn({ backends }: Deps, backend: string, bound: Prompt): Promise<Choice & { errors: Finding[] }> {
  const connection = await backends.get(backend);
  await connection.client.connect();
  const check = (catalog: Catalog) => {
    const prompt = spellModelPaths(bound, catalog);
    return {
      backend,
      catalog,
      prompt,
      errors: validate(prompt, catalog).filter(({ severity }) => severity === "error"),
    };
  };
  const first = check(await connection.catalog());
  return first.errors.length === 0 ? first : check(await connection.catalog(RECHECK_AFTER_MS));
}

function refusal(backend: string, errors: Finding[], params: Param[]): GessoError {
  const details = errors.map(({ code, node, input, message }) => {
    const param = params.find(({ targets }) =>
      targets.some((target) => target.node === node && target.input === input),
    )?.name;
    return { code, node, input, message, ...(param && { param }) };
  });
  const code = details.every((detail) => "param" in detail) ? "invalid_inputs" : "invalid_on_backend";
  const lines = details.map(({ param, message }) => ({ message: param ? `${message} (parameter ${param})` : message }));
  return new GessoError(
    code,
    GessoError.listing(code, lines, `Backend "${backend}" cannot run this:`).message,
    details,
  );
}
