import { getOwn } from "@gesso/graph-core";
import { type Landing, looseWire, type Point, previewNode } from "@gesso/graph-core/edit";
import fuzzysort from "fuzzysort";
import { Cable, CircleDollarSign, Package, ServerOff } from "lucide-react";
import { useMemo, useState } from "react";
import { Badge } from "../../../design/Badge.tsx";
import { socketColor } from "../../../graph/socket-color.ts";
import { useTRPCClient } from "../../../shell/api.ts";
import { readFailure } from "../../../shell/read-failure.ts";
import type { Editor } from "../../store/editor.ts";
import type { Overlay } from "../../store/state.ts";
import { useEditor, useEditorState } from "../../store/use-editor.ts";
import { addAt } from "../add-at.ts";
import { Finder, type Row } from "../Finder.tsx";
import { EntryPreview } from "./EntryPreview.tsx";
import type { Entry } from "./entries.ts";
import { rankEntries } from "./rank-entries.ts";
import { noteRecent, recentNodes } from "./recent-nodes.ts";
import { useEntries } from "./use-entries.ts";
import { USUAL_NEIGHBOURS } from "./usual-nodes.ts";

const MOST_ROWS = 40;
const MOST_LACKED = 10;
const MOST_LANDINGS = 8;

/** Finds a node to add. With a wire in hand it offers only what fits, on the canvas too. */
export function NodeSearch({ at, screen, wire }: Extract<Overlay, { kind: "search" }>) {
  const editor = useEditor();
  const client = useTRPCClient();
  const { entries, caveat } = useEntries();
  const host = useEditorState(({ backend }) => (backend?.isSandbox ? "the sandbox" : (backend?.name ?? "")));
  const [query, setQuery] = useState("");
  const [recent] = useState(recentNodes);
  // Someone who dropped a wire on space wants a new node. With the keyboard, this is also the way to an old one.
  const [isByKeyboard] = useState(() => document.activeElement?.matches("button:focus-visible"));
  const [loose] = useState(() => {
    const { template, catalog, path } = editor.state;
    return wire && looseWire(template.graph, wire, { catalog, path });
  });
  const fits = useMemo(
    () => loose && new Map(entries.map((entry) => [entry, loose.fit(socketsOf(editor, entry))])),
    [editor, entries, loose],
  );

  async function add({ kind, id, title }: Entry) {
    const { backend, path } = editor.state;
    try {
      const what = kind === "blueprint" ? await client.backends.blueprint.query({ name: backend?.name ?? "", id }) : id;
      if (editor.state.path !== path || !addAt(editor, what, { at, wire })) return;
      if (kind === "class") noteRecent(id);
      editor.stage?.focus(editor.state.selection.nodes[0]);
    } catch (error) {
      editor.notify("error", `${title} was not added. ${readFailure(error).message}`);
    }
  }
  const entryRow = (entry: Entry): Row => ({
    key: JSON.stringify([entry.kind, entry.id]),
    content: <EntryLine entry={entry} host={host} />,
    preview: () => <EntryPreview entry={entry} host={host} sockets={socketsOf(editor, entry)} />,
    choose: () => void add(entry),
  });

  const ranked = rankEntries(fits ? entries.filter((entry) => fits.get(entry)) : entries, query, {
    recent,
    neighbours: wire && USUAL_NEIGHBOURS[wire.side].get(loose?.type ?? ""),
    isVague: (entry) => fits?.get(entry) === "any",
  });
  const had = ranked.filter((entry) => !entry.isLacked);
  const lately = query || wire ? [] : recent.flatMap((id) => had.find((entry) => entry.id === id) ?? []);
  const first = had.filter((entry) => !lately.includes(entry)).slice(0, MOST_ROWS);
  // Faint matches must not crowd out a node that was asked for by name.
  const fresh = [...first, ...ranked.slice(had.length).slice(0, Math.max(MOST_LACKED, MOST_ROWS - first.length))];
  const landings = findLandings(editor, loose?.landings ?? [], { query, at }).map((landing) =>
    landingRow(editor, landing),
  );
  const sections = [
    { heading: "Recent", rows: lately.map(entryRow) },
    { heading: lately.length + landings.length > 0 ? "Add a node" : undefined, rows: fresh.map(entryRow) },
  ].toSpliced(isByKeyboard ? 0 : 2, 0, { heading: "On this canvas", rows: landings });
  const verb = wire?.side === "input" ? "gives" : "takes";
  const more = ranked.length - lately.length - fresh.length;

  return (
    <Finder
      label="Add a node"
      placeholder={wire ? "Search the nodes that fit" : "Search nodes"}
      query={query}
      onQuery={setQuery}
      near={screen}
      sections={sections}
      badge={
        loose && (
          <span className="flex min-w-0 items-center gap-1.5 text-soft text-xs">
            <span className="size-2 flex-none rounded-full" style={{ background: socketColor(loose.type) }} />
            <span className="max-w-48 truncate">{`${verb} ${loose.type === "*" ? "anything" : loose.type}`}</span>
          </span>
        )
      }
      empty={`No node ${loose ? `that ${verb} ${loose.type} ` : ""}matches. ${caveat ?? "If it is from a pack, install that on a backend and refresh its nodes."}`}
      footer={
        caveat ?? (more > 0 ? `${more} more. Type a name, a category or a pack.` : "Enter adds it, and Esc closes.")
      }
    />
  );
}

function socketsOf(editor: Editor, { id, sockets }: Entry) {
  return sockets ?? previewNode(editor.state.template.graph, id, { catalog: editor.state.catalog, path: [] });
}

function EntryLine({ entry: { kind, title, category, pack, paid, isLacked }, host }: { entry: Entry; host: string }) {
  return (
    <>
      <span className={isLacked ? "truncate text-soft" : "truncate"}>{title}</span>
      {isLacked && (
        <span className="flex max-w-40 flex-none">
          <Badge icon={ServerOff}>Not on {host}</Badge>
        </span>
      )}
      {paid && (
        <Badge tone="warn" icon={CircleDollarSign}>
          Paid
        </Badge>
      )}
      {kind !== "class" && <Badge icon={Package}>{kind === "blueprint" ? "Blueprint" : "Subgraph"}</Badge>}
      <span className="min-w-10 flex-1 truncate text-right text-faint text-xs">{pack ?? category}</span>
    </>
  );
}

/** Free sockets before taken ones, and near before far. */
function findLandings(editor: Editor, landings: Landing[], { query, at }: { query: string; at: Point }): Landing[] {
  if (query.trim())
    return fuzzysort.go(query, landings, { key: "label", limit: MOST_LANDINGS, threshold: 0.4 }).map(({ obj }) => obj);
  const { nodes } = editor.canvas.layout;
  const distance = ({ node }: Landing) => {
    const { x = Infinity, y = 0 } = getOwn(nodes, node) ?? {};
    return Math.hypot(x - at.x, y - at.y);
  };
  return landings
    .toSorted((a, b) => +a.replaces - +b.replaces || distance(a) - distance(b) || 0)
    .slice(0, MOST_LANDINGS);
}

function landingRow(editor: Editor, { wire, label, replaces }: Landing): Row {
  return {
    key: JSON.stringify(wire),
    content: (
      <>
        <Cable size={14} className="flex-none text-faint" />
        <span className="flex-1 truncate">{label}</span>
        {replaces && <span className="text-faint text-xs">replaces its wire</span>}
      </>
    ),
    preview: () => <p className="wrap-anywhere text-soft text-xs">Connects the wire to {label}, and adds no node.</p>,
    choose: () => editor.apply({ type: "connect", ...wire }),
  };
}
