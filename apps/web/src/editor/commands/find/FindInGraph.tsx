import { useState } from "react";
import { useEditor } from "../../store/use-editor.ts";
import { Finder } from "../Finder.tsx";
import { type Found, findables, findInGraph } from "./find-in-graph.ts";

const MOST_ROWS = 60;

/** Finds a node or a group anywhere in the graph, and goes to it. */
export function FindInGraph() {
  const editor = useEditor();
  const [all] = useState(() => findables(editor.state.template.graph, editor.state.catalog));
  const [query, setQuery] = useState("");
  const found = findInGraph(all, query);

  function goTo({ path, at }: Found) {
    editor.enter(path);
    editor.select("node" in at ? { nodes: [at.node] } : { groups: [at.group] });
    editor.stage?.frame(editor.state.selection);
    editor.stage?.focus();
  }
  const rows = found.slice(0, MOST_ROWS).map((item) => ({
    key: JSON.stringify([item.path, item.at]),
    choose: () => goTo(item),
    content: (
      <div className="min-w-0 flex-1">
        <div className="flex items-baseline gap-2">
          <span className="truncate">{item.title}</span>
          <span className="flex-none text-faint text-xs">{"node" in item.at ? `#${item.at.flatId}` : "group"}</span>
          <span className="min-w-0 flex-1 truncate text-right text-faint text-xs">
            {item.within.length > 0 && `in ${item.within.join(" › ")}`}
          </span>
        </div>
        {item.excerpt && <div className="truncate text-soft text-xs">{item.excerpt}</div>}
      </div>
    ),
  }));
  return (
    <Finder
      label="Find in the graph"
      placeholder="Find a title, a class, a value or an id"
      query={query}
      onQuery={setQuery}
      sections={[{ rows }]}
      empty={all.length === 0 ? "The graph has no nodes yet." : "Nothing in the graph or its subgraphs matches."}
      footer={found.length > MOST_ROWS && `The first ${MOST_ROWS} of ${found.length}. Type more to narrow them.`}
    />
  );
}
