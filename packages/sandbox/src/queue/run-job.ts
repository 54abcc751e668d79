import { setImmediate } from "node:timers/promises";
import { type Catalog, findClass, getOwn, isLink, type Prompt } from "@gesso/graph-core";
import type { FileStore } from "../file-store.ts";
import { evaluate } from "../nodes/evaluate.ts";
import { NodeCall } from "../nodes/node-call.ts";
import { sample } from "../nodes/sample.ts";
import { Saver } from "../nodes/saver.ts";
import type { Value } from "../nodes/value.ts";
import type { Clients } from "./clients.ts";
import type { Job, Outcome } from "./job.ts";
import { Reporter } from "./reporter.ts";

interface Surroundings {
  catalog: Catalog;
  files: FileStore;
  clients: Clients;
  stepMs: number;
  signal: AbortSignal;
}

/** Runs a checked job to its end. It never rejects: a node's failure is part of the outcome. */
export async function runJob(job: Job, { catalog, files, clients, stepMs, signal }: Surroundings): Promise<Outcome> {
  const reporter = new Reporter(job, clients);
  const saver = new Saver({ job, files, reporter, signal });
  const results = new Map<string, Value[]>();
  let current = "";
  reporter.start();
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
      reporter.leave(id, output);
    }
    return reporter.end("execution_success");
  } catch (error) {
    const executed = [...results.keys()];
    const place = { node_id: current, node_type: getOwn(job.prompt, current)?.class_type ?? "", executed };
    if (signal.aborted) return reporter.end("execution_interrupted", place);
    return reporter.end("execution_error", {
      ...place,
      exception_message: error instanceof Error ? error.message : String(error),
      exception_type: "SandboxError",
      traceback: [],
      current_inputs: {},
      current_outputs: executed,
    });
  }
}

// Lazy, because which side of a switch is needed is known only once its condition has run.
function* executionOrder(job: Job, results: Map<string, Value[]>): Generator<string> {
  const stack = job.outputs.toReversed();
  const seen = new Set<string>();
  for (let id = stack.at(-1); id !== undefined; id = stack.at(-1)) {
    seen.add(id);
    const waiting = sources(job.prompt, id, results).find((source) => !seen.has(source));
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
