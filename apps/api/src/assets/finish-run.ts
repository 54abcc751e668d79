import { GATE_TITLES } from "@gesso/templates";
import type { Deps } from "../deps.ts";
import { explainFailure } from "../runs/attempts/explain-failure.ts";
import type { StoredOutput } from "../runs/attempts/store-outputs.ts";
import type { Findings } from "../runs/run-report.ts";
import type { Ending } from "../runs/seal-run.ts";
import { BadPicture } from "./bench.ts";
import { type Finishing, needsFinishing, planCommission } from "./plan-commissions.ts";
import { storeDelivery, storedName } from "./store-delivery.ts";
import { writeOrder } from "./write-order.ts";

const NAMED_FAILURES = 3;

/**
 * Takes what a backend gave, or an earlier result, through the template's pipelines and gates, and says how the run
 * ends. Whatever comes of that, the backend's files are kept.
 */
export async function finishRun(
  deps: Deps,
  finishing: Finishing & { signal: AbortSignal },
  ending: Ending,
): Promise<Ending> {
  const { run, plan, template, signal } = finishing;
  if (ending.status !== "succeeded" || !needsFinishing(template, plan)) return ending;
  const given = ending.outputs ?? ending.source?.outputs ?? [];
  const files: StoredOutput[] = [];
  const findings: Findings = { gates: [], warnings: [] };
  for (const output of template.outputs) {
    const own = given.filter(({ name }) => name === output.name);
    const commission = planCommission(finishing, output, own);
    files.push(...(commission && !commission.keepsSources ? own.map(asSource) : own));
    if (!commission) continue;
    try {
      const delivery = await deps.workshop.finish(() => writeOrder(deps, commission), { signal });
      const { outputs, gates, warnings } = await storeDelivery(deps.blobs, output.name, delivery);
      files.push(...withoutRepeats(outputs, files));
      findings.gates.push(...gates);
      findings.warnings.push(...warnings.filter((warning) => !findings.warnings.includes(warning)));
    } catch (error) {
      if (deps.stopping.aborted) throw error;
      const kept = { ...ending, outputs: given.map(asSource), environmentKey: null };
      if (signal.aborted) return { ...kept, status: "canceled" };
      if (!(error instanceof BadPicture)) return { ...kept, status: "failed", error: explainFailure(deps, error) };
      const message = `The output ${output.name} could not be finished. ${error.message}`;
      return { ...kept, status: "failed", error: { code: "bad_picture", node: output.node, message } };
    }
  }

  const failed = findings.gates.filter(({ passed }) => !passed);
  const finished = { ...ending, outputs: files, findings };
  if (failed.length === 0 || run.placeholder) return finished;
  const message = describeFailures(failed, findings.gates);
  return { ...finished, status: "rejected", error: { code: "gate_failed", node: null, message } };
}

function asSource(file: StoredOutput): StoredOutput {
  return { ...file, role: "source", filename: storedName("source", file.filename) };
}

/** Outputs share an engine's folder, and with it such files as its index. */
function withoutRepeats(made: StoredOutput[], earlier: StoredOutput[]): StoredOutput[] {
  const exported = new Map(
    earlier.filter(({ role }) => role === "export").map((file) => [file.filename.toLowerCase(), file]),
  );
  return made.filter(({ filename, sha256 }) => {
    const rival = exported.get(filename.toLowerCase());
    if (!rival || rival.sha256 === sha256) return !rival;
    throw new BadPicture(`It and the output ${rival.name} both export ${filename}. Rename one of them.`);
  });
}

function describeFailures(failed: Findings["gates"], all: Findings["gates"]): string {
  const isAlone = all.every(({ output, index }) => output === all[0]?.output && index === 0);
  const lines = failed
    .slice(0, NAMED_FAILURES)
    .map(
      ({ gate, output, index, summary }) =>
        `${GATE_TITLES[gate]}${isAlone ? "" : ` (${output} ${index + 1})`}: ${summary}`,
    );
  const more = failed.length - lines.length;
  return [...lines, ...(more > 0 ? [`${more} more failed.`] : [])].join("\n");
}
