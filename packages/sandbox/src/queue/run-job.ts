import { setImmediate } from "node:timers/promises";
import { findClass, getOwn, isLink, type Prompt } from "@gesso/graph-core";
import type { Engine } from "../create-engine.ts";
import { evaluate } from "../nodes/evaluate.ts";
import { NodeCall } from "../nodes/node-call.ts";
import { sample } from "../nodes/sample.ts";
import { Saver } from "../nodes/saver.ts";
import type { Value } from "../nodes/value.ts";
import type { Job, Outcome } from "./job.ts";
import { Reporter } from "./reporter.ts";
import { signNodes } from "./sign-nodes.ts";

interface Surroundings extends Omit<Engine, "queue"> {
  stepMs: number;
  signal: AbortSignal;
}

/** Runs a checked job to its end. It never rejects: a node's failure is part of the outcome. */
export async function runJob(job: Job, around: Surroundings): Promise<Outcome> {
  const { catalog, files, clients, cache, log, stepMs, signal } = around;
  const began = performance.now();
  const reporter = new Reporter(job, clients);
  const saver = new Saver({ job, files, reporter, signal });
  const results = new Map<string, Value[]>();
  const signatures = signNodes(job, files);
  const kept = cache.keepOnly(signatures.values());
  const cached = Object.keys(job.prompt).flatMap((id) => {
    const result = kept.get(signatures.get(id) ?? "");
    return result ? { id, ...result } : [];
  });
  const executed: string[] = [];
  let current = "";
  reporter.start(cached.map(({ id }) => id));
  for (const { id, values, output } of cached) {
    results.set(id, values);
    if (output) reporter.leave(id, output);
  }
  try {
    for (const id of executionOrder(job, results)) {
      current = id;
      // The sandbox shares a thread with its host, and has to hear an interrupt.
      await setImmediate(undefined, { signal });
      const node = getOwn(job.prompt, id);
      const nodeClass = node && findClass(catalog, node.class_type);
      if (!node || !nodeClass) throw new Error(`A wire comes from node ${id}, which does not exist. Remove the wire.`);
      reporter.enter(id);
      const call = new NodeCall({ id, node, nodeClass }, results);
      const values = await evaluate(call, files);
      await sample(call, values, { reporter, stepMs, signal });
      const output = nodeClass.isOutput ? await saver.save(call, values) : null;
      results.set(id, values);
      executed.push(id);
      // An output node that leaves nothing to show again, as when it sends its picture over the socket, always runs.
      if (output || !nodeClass.isOutput) kept.set(signatures.get(id) ?? id, { values, output });
      reporter.leave(id, output);
    }
    return reporter.end("execution_success");
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    log.write(signal.aborted ? "Processing interrupted" : `!!! Exception during processing !!! ${message}`);
    const place = { node_id: current, node_type: getOwn(job.prompt, current)?.class_type ?? "", executed };
    if (signal.aborted) return reporter.end("execution_interrupted", place);
    return reporter.end("execution_error", {
      ...place,
      exception_message: message,
      exception_type: "SandboxError",
      traceback: [],
      current_inputs: {},
      current_outputs: [...results.keys()],
    });
  } finally {
    log.write(`Prompt executed in ${((performance.now() - began) / 1000).toFixed(2)} seconds`);
  }
}

// Lazy, because which side of a switch is needed is known only once its condition has run.
function* executionOrder(job: Job, results: Map<string, Value[]>): Generator<string> {
  const stack = job.outputs.toReversed();
  const seen = new Set<string>();
  for (let id = stack.at(-1); id !== undefined; id = stack.at(-1)) {
    seen.add(id);
    const waiting = (results.has(id) ? [] : sources(job.prompt, id, results)).find((source) => !seen.has(source));
    if (waiting !== undefined) stack.push(waiting);
    else {
      stack.pop();
      if (!results.has(id)) yield id;
    }
  }
}

function sources(prompt: Prompt, id: string, results: Map<string, Value[]>): string[] {
  const { class_type, inputs = {} } = getOwn(prompt, id) ?? {};
  let needed = Object.values(inputs);
  if (class_type === "ComfySwitchNode") {
    const wire = inputs.switch ?? null;
    const condition = isLink(wire) ? results.get(wire[0])?.[wire[1]]?.scalar : wire;
    needed = [wire, (condition ? inputs.on_true : inputs.on_false) ?? null];
  }
  return needed.filter(isLink).map(([source]) => source);
}
