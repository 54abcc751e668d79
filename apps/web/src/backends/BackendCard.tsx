import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Check, Cpu, Server, Trash2, Unplug } from "lucide-react";
import { useState } from "react";
import { Only } from "../access/Only.tsx";
import { Badge } from "../design/Badge.tsx";
import { IconButton } from "../design/Button.tsx";
import { ConfirmDialog } from "../design/ConfirmDialog.tsx";
import { formatBytes, plural } from "../design/format.ts";
import { Notice } from "../design/Notice.tsx";
import { type Answers, useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";

type Backend = Answers["backends"]["list"][number];
type Health = Extract<Backend["health"], { up: true }>;

/** One ComfyUI: whether it answers, and what it has. */
export function BackendCard({ backend: { name, url, health, unfinishedRuns } }: { backend: Backend }) {
  const [isRemoving, setRemoving] = useState(false);
  return (
    <article aria-label={name} className="card space-y-4 p-4 sm:p-5">
      <div className="flex items-center gap-3">
        <span className="grid size-9 flex-none place-items-center rounded-lg bg-wash text-soft max-sm:hidden">
          <Server size={17} />
        </span>
        <div className="min-w-0 flex-1">
          <h2 className="truncate font-semibold text-base/5">{name}</h2>
          <p className="truncate font-mono text-faint text-xs">{url}</p>
        </div>
        {unfinishedRuns > 0 && <Badge tone="accent">{plural(unfinishedRuns, "run")} to do</Badge>}
        <Badge tone={health.up ? "good" : "bad"} icon={health.up ? Check : Unplug}>
          {health.up ? "Online" : "Offline"}
        </Badge>
        <Only least="admin">
          <IconButton label={`Remove ${name}`} icon={Trash2} className="-mr-1.5" onClick={() => setRemoving(true)} />
        </Only>
      </div>
      {health.up ? <Inventory health={health} /> : <Notice tone="bad">{health.message}</Notice>}
      {isRemoving && <RemoveDialog name={name} onClose={() => setRemoving(false)} />}
    </article>
  );
}

function Inventory({ health: { environment, nodeClasses, models, packs } }: { health: Health }) {
  const figures = {
    ComfyUI: environment.comfyui,
    Python: environment.python?.split(" ")[0],
    PyTorch: environment.pytorch,
    Nodes: nodeClasses,
    Models: models,
  };
  return (
    <>
      <dl className="flex flex-wrap gap-x-10 gap-y-3 border-t pt-4">
        {Object.entries(figures).map(([label, value]) => (
          <div key={label}>
            <dt className="text-faint text-xs">{label}</dt>
            <dd className="wrap-anywhere font-medium tabular-nums">{value ?? "Unknown"}</dd>
          </div>
        ))}
      </dl>
      {[...environment.devices.entries()].map(([index, { name, vramFree, vramTotal }]) => (
        <div key={index} className="flex flex-wrap items-center gap-x-2 rounded-lg bg-wash px-3 py-2">
          <Cpu size={15} className="text-soft" />
          <span className="wrap-anywhere flex-1 font-medium">{name}</span>
          <span className="text-soft text-xs tabular-nums">
            {formatBytes(vramFree)} free of {formatBytes(vramTotal)}
          </span>
        </div>
      ))}
      {packs.length > 0 && (
        <div className="flex flex-wrap items-center gap-1.5">
          <span className="mr-1 text-faint text-xs">Node packs</span>
          {packs.map((pack) => (
            <Badge key={pack}>{pack}</Badge>
          ))}
        </div>
      )}
    </>
  );
}

function RemoveDialog({ name, onClose }: { name: string; onClose: () => void }) {
  const queryClient = useQueryClient();
  const remove = useMutation(
    useTRPC().backends.remove.mutationOptions({ onSuccess: () => queryClient.invalidateQueries() }),
  );
  return (
    <ConfirmDialog
      danger
      title={`Remove ${name}?`}
      description="Gesso stops sending runs there. The runs that it made stay on record, and ComfyUI itself is not touched."
      confirm="Remove"
      busy={remove.isPending}
      error={remove.error ? readFailure(remove.error).message : undefined}
      onConfirm={() => remove.mutate({ name })}
      onClose={onClose}
    />
  );
}
