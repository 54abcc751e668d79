import { z } from "zod";
import { type Actor, recordAudit } from "../../audit/record-audit.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import { orDown } from "../or-down.ts";
import { clientOf } from "./client-of.ts";

const text = z.string().min(1).max(500);

/** What to install, and where. */
export const installSchema = z.object({
  name: z.string(),
  item: z.discriminatedUnion("type", [
    z.object({ type: z.literal("pack"), id: text }),
    z.object({ type: z.literal("model"), url: z.url({ protocol: /^https?$/ }).max(4000), folder: text, name: text }),
  ]),
});

/** ComfyUI-Manager on a backend, and how far it is with its queue. `down` is also how a restart looks. */
export type ManagerView =
  | { state: "absent" | "down" }
  | { state: "idle" | "busy"; version: string; done: number; total: number; failures: string[] };

/** Whether a backend has ComfyUI-Manager, and what it is doing. */
export function viewManager(deps: Deps, name: string): Promise<ManagerView> {
  return orDown<ManagerView, ManagerView>(
    async () => {
      const { manager } = await clientOf(deps, name);
      const version = await manager.version();
      if (version === null) return { state: "absent" };
      const { isBusy, done, total, failures = [] } = await manager.progress();
      return { state: isBusy ? "busy" : "idle", version, done, total, failures };
    },
    () => ({ state: "down" }),
  );
}

/** Has ComfyUI-Manager fetch a pack or a model. It returns once Manager has taken the task. */
export async function install(deps: Deps, actor: Actor, { name, item }: z.infer<typeof installSchema>): Promise<void> {
  const { manager } = await clientOf(deps, name);
  const what = item.type === "pack" ? `the pack ${item.id}` : `the model ${item.folder}/${item.name}`;
  // Recorded first: Manager may act on a request whose reply is an error, or never comes.
  if ((await manager.version()) !== null)
    await recordAudit(deps.db, actor, {
      action: "backend.install",
      summary: `asked the backend "${name}" to install ${what}`,
      details: { name, item: item.type === "pack" ? item : { ...item, url: withoutKeys(item.url) } },
    });
  await (item.type === "pack" ? manager.installPack(item) : manager.installModel(item));
}

/** Restarts ComfyUI through its Manager. Without `force`, only while it has nothing to lose. */
export async function restartBackend(
  deps: Deps,
  actor: Actor,
  { name, force = false }: { name: string; force?: boolean },
): Promise<void> {
  const { manager, inspection } = await clientOf(deps, name);
  const [{ isBusy }, queue] = await Promise.all([manager.progress(), inspection.queue()]);
  const jobs = queue ? queue.running.length + queue.waiting.length : 0;
  if (isBusy && !force) throw new GessoError("conflict", `"${name}" is still installing. Wait for that to end.`);
  if (jobs > 0 && !force)
    throw new GessoError(
      "conflict",
      `"${name}" has jobs (${jobs}) that a restart would lose. Drain it, and let them end.`,
    );
  await manager.restart();
  await recordAudit(deps.db, actor, {
    action: "backend.restart",
    summary: `restarted the backend "${name}"`,
    details: { name, jobs },
  });
}

function withoutKeys(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + pathname;
}
