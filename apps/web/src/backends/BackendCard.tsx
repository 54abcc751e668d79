import type { BackendView, Health } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { ChevronRight, Cloud, Server } from "lucide-react";
import { Badge } from "../design/Badge.tsx";
import { plural } from "../design/format.ts";
import { BackendNotices } from "./BackendNotices.tsx";
import { Devices } from "./Devices.tsx";
import { KINDS } from "./kinds.ts";
import { StateBadge } from "./StateBadge.tsx";

/** One backend in brief: whether it answers, and what it has. */
export function BackendCard({ backend }: { backend: BackendView }) {
  const { name, url, kind, health, held } = backend;
  const Icon = kind === "comfyui" ? Server : Cloud;
  return (
    <article aria-label={name} className="card relative space-y-4 p-4 has-[h2_a:hover]:border-faint sm:p-5">
      <div className="flex items-center gap-3">
        <span className="grid size-9 flex-none place-items-center rounded-lg bg-wash text-soft max-sm:hidden">
          <Icon size={17} />
        </span>
        <div className="min-w-0 flex-1">
          <h2 className="truncate font-semibold text-base/5">
            <Link
              to="/backends/$name"
              params={{ name }}
              className="outline-none after:absolute after:inset-0 after:rounded-xl after:outline-accent focus-visible:after:outline-2"
            >
              {name}
            </Link>
          </h2>
          <p className="truncate text-faint text-xs">
            {KINDS[kind].label} · <span className="font-mono">{url}</span>
          </p>
        </div>
        <div className="flex flex-wrap justify-end gap-1.5 max-sm:max-w-20">
          {held > 0 && <Badge tone="accent">{plural(held, "run")}</Badge>}
          <StateBadge backend={backend} />
        </div>
        <ChevronRight size={16} className="-mr-1 text-faint" />
      </div>
      <BackendNotices backend={backend} />
      {health.up && <Figures health={health} />}
    </article>
  );
}

function Figures({ health: { environment, contents } }: { health: Extract<Health, { up: true }> }) {
  const figures = Object.entries({
    ComfyUI: environment.comfyui,
    PyTorch: environment.pytorch,
    Nodes: contents?.nodeClasses,
    Packs: contents?.packs.length,
    Models: contents?.models,
  }).filter(([, value]) => value !== null && value !== undefined);
  return (
    <>
      <dl className="flex flex-wrap gap-x-4 gap-y-3 border-t pt-4 empty:hidden sm:gap-x-10">
        {figures.map(([label, value]) => (
          <div key={label}>
            <dt className="text-faint text-xs">{label}</dt>
            <dd className="wrap-anywhere font-medium tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
      <Devices devices={environment.devices} />
    </>
  );
}
