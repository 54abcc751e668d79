import type { Inventory } from "@gesso/api";
import { Package } from "lucide-react";
import { EmptyState } from "../../design/EmptyState.tsx";
import { plural } from "../../design/format.ts";
import { WithInventory } from "./WithInventory.tsx";

/** A backend's packs of custom nodes. */
export function PacksTab({ name }: { name: string }) {
  return <WithInventory name={name}>{({ packs }) => <Packs packs={packs} />}</WithInventory>;
}

function Packs({ packs }: Pick<Inventory, "packs">) {
  if (!packs?.length) {
    return (
      <EmptyState icon={Package} title={packs ? "No packs" : "It does not list its packs"}>
        {packs ? "It has only ComfyUI's own nodes." : "This kind of backend has no way to ask."}
      </EmptyState>
    );
  }
  return (
    <>
      <ul className="divide-y rounded-lg border">
        {packs.map(({ name, version, nodeClasses }) => (
          <li key={name} className="flex items-baseline gap-4 px-3 py-2">
            <span className="wrap-anywhere min-w-0 flex-1 font-medium">{name}</span>
            {version && (
              <code title={version} className="text-soft text-xs">
                {version.replace(/^([\da-f]{7})[\da-f]{33}$/, "$1")}
              </code>
            )}
            <span className="w-24 flex-none text-right text-faint text-xs tabular-nums">
              {nodeClasses > 0 ? plural(nodeClasses, "node") : "No nodes loaded"}
            </span>
          </li>
        ))}
      </ul>
      {packs.every(({ version }) => version === null) && (
        <p className="text-faint text-xs">Versions are known only where ComfyUI-Manager is installed.</p>
      )}
    </>
  );
}
