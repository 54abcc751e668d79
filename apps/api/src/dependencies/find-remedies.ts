import type { Dependencies, Dependency } from "@gesso/graph-core";
import type { Remedy } from "../backends/views.ts";
import { shellCommand } from "./shell-command.ts";

type Pack = Dependencies["packs"][number];
type Model = Dependencies["models"][number];

const BY_HAND: Remedy = {
  command: null,
  note: "Its name or address is not safe to put in a command. Check it, and install it by hand.",
  install: null,
};

/** How to get each pack, model and core node that a backend was found to lack. Every name in them is a user's text. */
export function findRemedies({ packs, coreNodes, models, embeddings }: Dependencies): Map<Dependency, Remedy> {
  const remedies = new Map<Dependency, Remedy>();
  const missing = <Item extends Dependency>(items: Item[]) => items.filter(({ status }) => status === "missing");
  for (const pack of missing(packs)) remedies.set(pack, forPack(pack));
  for (const core of missing(coreNodes))
    if (!core.replacedBy) remedies.set(core, { command: "comfy update comfy", note: null, install: null });
  for (const model of missing([...models, ...embeddings]))
    if (model.foundAs === undefined) remedies.set(model, forModel(model));
  return remedies;
}

function forPack({ name, registryId, repository, outdated }: Pack): Remedy {
  const isRepository = !registryId && repository !== undefined;
  const id = registryId ?? repository ?? name;
  if (!(isRepository ? /^\w[\w.-]*\/\w[\w.-]*$/ : /^\w[\w.-]*$/).test(id)) return BY_HAND;
  const installed = id.slice(id.indexOf("/") + 1);
  return {
    command: outdated
      ? shellCommand("comfy node update", [installed])
      : shellCommand("comfy node install", [isRepository ? `https://github.com/${id}` : id]),
    note:
      registryId || isRepository ? null : "That is its folder's name. Check that the Comfy Registry calls it the same.",
    install: registryId && !outdated ? { type: "pack", id } : null,
  };
}

function forModel({ name, folder, url }: Model): Remedy {
  const parts = `${folder ?? "FOLDER"}/${name}`.split(/[\\/]/);
  if (parts.some((part) => /^$|\.\.|:/.test(part)) || /^custom_nodes$/i.test(parts[0] ?? "")) return BY_HAND;
  const command = shellCommand("comfy model download", [
    ["--url", url ?? "ADDRESS"],
    ["--relative-path", ["models", ...parts.slice(0, -1)].join("/")],
    ["--filename", parts.at(-1) ?? ""],
  ]);
  const install = url && folder ? { type: "model" as const, url, folder, name } : null;
  if (!command) return { ...BY_HAND, install };
  const gaps = [!url && "ADDRESS", !folder && "FOLDER"].filter(Boolean).join(" and ");
  return { command, note: gaps ? `Fill in ${gaps}, which the workflow does not give.` : null, install };
}
