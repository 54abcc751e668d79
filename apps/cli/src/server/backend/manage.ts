import { setTimeout as sleep } from "node:timers/promises";
import { oneLine, print, printFinding, printJson, printNote } from "../../print.ts";
import { connect, type ServerOptions } from "../connect.ts";
import { describeHealth } from "./describe.ts";
import { readSetup, type SetupOptions } from "./read-setup.ts";

const POLL_MS = 1000;

/** `gesso backend add` */
export async function addBackend(
  url: string,
  options: ServerOptions & SetupOptions & { name?: string },
): Promise<void> {
  const { api } = await connect(options);
  const { name } = await api.backends.add.mutate({ url, name: options.name, ...(await readSetup(options)) });
  const backend = await api.backends.get.query({ name });
  if (options.json) printJson(backend);
  else print(`Connected "${oneLine(name)}": ${describeHealth(backend)}.`);
}

/** `gesso backend set` */
export async function setBackend(
  name: string,
  options: ServerOptions & SetupOptions & { url?: string },
): Promise<void> {
  const { api } = await connect(options);
  const { changed } = await api.backends.change.mutate({ name, url: options.url, ...(await readSetup(options)) });
  const backend = await api.backends.get.query({ name });
  if (!backend.health.up) printFinding({ severity: "warning", message: backend.health.message });
  if (options.json) printJson({ ...backend, changed });
  else if (changed.length === 0) print(`"${name}" is as it was.`);
  else print(`Changed the ${new Intl.ListFormat("en-GB").format(changed)} of "${name}".`);
}

/** `gesso backend drain` */
export async function drainBackend(name: string, options: ServerOptions & { wait?: boolean }): Promise<void> {
  const { api } = await connect(options);
  await api.backends.drain.mutate({ name, isDraining: true });
  let backend = await api.backends.get.query({ name });
  if (options.wait && backend.held > 0) printNote(`Waiting for its runs (${backend.held}) to end.`);
  while (options.wait && backend.held > 0) {
    await sleep(POLL_MS);
    backend = await api.backends.get.query({ name });
  }
  if (options.json) printJson(backend);
  else print(`"${name}" gets no new runs, and has ${backend.held || "none"} left.`);
}

/** `gesso backend resume` */
export async function resumeBackend(name: string, options: ServerOptions): Promise<void> {
  const { api } = await connect(options);
  await api.backends.drain.mutate({ name, isDraining: false });
  if (options.json) printJson(await api.backends.get.query({ name }));
  else print(`"${name}" takes runs again.`);
}

/** `gesso backend free` */
export async function freeBackend(name: string, options: ServerOptions): Promise<void> {
  await (await connect(options)).api.backends.free.mutate({ name });
  if (options.json) printJson({ name, freed: true });
  else print(`"${name}" frees its memory as soon as it is between jobs.`);
}

/** `gesso backend remove` */
export async function removeBackend(name: string, options: ServerOptions): Promise<void> {
  await (await connect(options)).api.backends.remove.mutate({ name });
  if (options.json) printJson({ name, removed: true });
  else print(`"${name}" is removed. Its runs stay on record.`);
}
