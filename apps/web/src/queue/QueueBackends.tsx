import type { QueueView } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { CirclePause, Moon, Play, TriangleAlert } from "lucide-react";
import { Badge } from "../design/Badge.tsx";

/** Each backend, and whether it is taking work. */
export function QueueBackends({ backends }: Pick<QueueView, "backends">) {
  return (
    <section aria-label="Backends" className="card divide-y">
      <h2 className="px-4 py-2.5 font-semibold">Backends</h2>
      {backends.map((backend) => (
        <div key={backend.name} className="px-4 py-2.5">
          <p className="flex items-center justify-between gap-3">
            {backend.name === "sandbox" ? (
              <span>sandbox</span>
            ) : (
              <Link
                to="/backends/$name"
                params={{ name: backend.name }}
                className="truncate rounded-xs hover:underline"
              >
                {backend.name}
              </Link>
            )}
            <State {...backend} />
          </p>
          {backend.trouble && <p className="wrap-anywhere mt-1 text-soft text-xs">{backend.trouble}</p>}
        </div>
      ))}
    </section>
  );
}

function State({ trouble, isDraining, held, slots }: QueueView["backends"][number]) {
  if (trouble)
    return (
      <Badge tone="bad" icon={TriangleAlert}>
        Unavailable
      </Badge>
    );
  if (isDraining)
    return (
      <Badge tone="warn" icon={CirclePause}>
        Draining
      </Badge>
    );
  if (held === 0) return <Badge icon={Moon}>Idle</Badge>;
  return (
    <Badge tone="accent" icon={Play}>
      {slots > 1 ? `${Math.min(held, slots)} of ${slots} busy` : "Busy"}
    </Badge>
  );
}
