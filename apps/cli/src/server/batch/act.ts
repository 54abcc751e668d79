import { print, printJson, printNote } from "../../print.ts";
import { connect, type ServerOptions } from "../connect.ts";
import { describeProgress } from "./describe.ts";
import { type FinishOptions, finish } from "./finish.ts";

/** `gesso batch save` */
export async function save(id: string, options: FinishOptions): Promise<void> {
  const server = await connect(options);
  await finish(server, await server.api.batches.get.query({ id }), options);
}

/** `gesso batch cancel` */
export async function cancel(id: string, options: ServerOptions): Promise<void> {
  const batch = await (await connect(options)).api.batches.cancel.mutate({ id });
  if (options.json) printJson(batch);
  else print(`${id}: ${describeProgress(batch)}`);
}

/** `gesso batch retry` */
export async function retry(
  id: string,
  options: FinishOptions & { canceled?: boolean; paid?: boolean },
): Promise<void> {
  const server = await connect(options);
  const { counts } = await server.api.batches.get.query({ id });
  const batch = await server.api.batches.retry.mutate({ id, canceled: options.canceled, paid: options.paid });
  const count = counts.failed + (options.canceled ? counts.canceled : 0);
  if (count > 0) printNote(`Running ${count} of ${batch.size} again.`);
  else printNote(`No run of it has failed.${counts.canceled > 0 ? " For the canceled ones, add --canceled." : ""}`);
  await finish(server, batch, { ...options, isOwn: count > 0 });
}
