import type { Socket } from "@gesso/graph-core";
import { socketColor } from "../../../graph/socket-color.ts";
import type { Entry } from "./entries.ts";

interface EntryPreviewProps {
  entry: Entry;
  /** What the chosen backend is called. */
  host: string;
  sockets: { inputs: (Socket & { widget?: boolean })[]; outputs: Socket[] };
}

const MOST_ROWS = 5;

/** A small likeness of the node that an entry would add, and what it does. */
export function EntryPreview({ entry, host, sockets: { inputs, outputs } }: EntryPreviewProps) {
  const widgets = inputs.filter(({ widget }) => widget);
  return (
    <div className="flex h-full flex-col gap-2 text-xs">
      <div className="flex-none rounded-lg border border-edge bg-raised pb-1.5 shadow-card">
        <p className="mb-1.5 truncate border-b px-2.5 py-1.5 font-medium">{entry.title}</p>
        <div className="flex justify-between gap-2">
          <Sockets sockets={inputs.filter(({ widget }) => !widget)} />
          <Sockets sockets={outputs} isOutput />
        </div>
        {widgets.slice(0, MOST_ROWS).map(({ name, type }) => (
          <p key={name} className="mx-2 mt-1 flex justify-between gap-2 rounded bg-wash px-1.5 text-soft">
            <span className="truncate">{shortName(name)}</span>
            <span className="flex-none">{type.toLowerCase()}</span>
          </p>
        ))}
        {widgets.length > MOST_ROWS && <p className="mx-3.5 mt-1 text-faint">and {widgets.length - MOST_ROWS} more</p>}
      </div>
      {entry.isLacked && <p className="wrap-anywhere text-warn">It can be added, but {host} does not have it.</p>}
      {entry.paid && <p className="text-warn">A partner node: each run costs money.</p>}
      {entry.kind === "class" && <p className="flex-none truncate font-mono text-faint">{entry.id}</p>}
      <p className="wrap-anywhere line-clamp-4 text-soft">{entry.description}</p>
    </div>
  );
}

function Sockets({ sockets, isOutput }: { sockets: Socket[]; isOutput?: boolean }) {
  return (
    <ul className="min-w-0 text-soft">
      {[...sockets.entries()].slice(0, MOST_ROWS).map(([at, { name, label, type }]) => (
        <li
          key={at}
          title={type}
          className={`flex items-center gap-1.5 ${isOutput ? "-mr-1 flex-row-reverse" : "-ml-1"}`}
        >
          <span className="size-2 flex-none rounded-full" style={{ background: socketColor(type) }} />
          <span className="truncate">{label ?? (shortName(name) || "any")}</span>
        </li>
      ))}
      {sockets.length > MOST_ROWS && <li className="px-2.5 text-faint">and {sockets.length - MOST_ROWS} more</li>}
    </ul>
  );
}

const shortName = (name: string) => name.slice(name.lastIndexOf(".") + 1);
