import type { Catalog } from "@gesso/graph-core";
import type { Place } from "@gesso/graph-core/compare";
import { type ReactNode, useMemo } from "react";
import { Breadcrumbs } from "./Breadcrumbs.tsx";
import { GraphCanvas } from "./GraphCanvas.tsx";
import { type Annotated, marksOn } from "./marks.ts";
import { NodeNote } from "./NodeCard.tsx";
import { formatPath, locate, openScope, parsePath } from "./scope.ts";
import { viewCanvas } from "./view-canvas.ts";

/** Where a viewer looks, as a URL has it. */
export interface GraphPlace {
  /** The flat id of a node to show, in whichever subgraph it is. */
  node: string | undefined;
  /** Otherwise, the path of the subgraph instance to show. */
  inside: string | undefined;
  onEnter: (inside: string | undefined) => void;
}

interface GraphViewerProps extends Annotated, GraphPlace {
  catalog: Catalog;
  /** What to add to the corner of a node. */
  note?: (place: Place) => ReactNode;
}

/** A whole graph, one canvas at a time, with breadcrumbs out of its subgraphs. */
export function GraphViewer(props: GraphViewerProps) {
  const { graph, catalog, sources, params, findings, pictures, node, onEnter, note } = props;
  const focus = node === undefined ? undefined : locate(graph, sources, node);
  const inside = focus ? formatPath(focus.path) : props.inside;
  const { path, titles, canvas, view } = useMemo(() => {
    const scope = openScope(graph, parsePath(inside));
    const marks = marksOn(scope.path, { graph, sources, params, findings, pictures });
    return { ...scope, view: viewCanvas(scope.canvas, { graph, catalog, marks }) };
  }, [graph, catalog, sources, params, findings, pictures, inside]);
  const subgraph = Object.entries(graph.subgraphs).find(([, each]) => each === canvas)?.[0] ?? null;

  return (
    <NodeNote value={note && ((id) => note({ subgraph, node: id }))}>
      <Breadcrumbs
        titles={titles}
        onLeave={(depth) => onEnter(formatPath(path.slice(0, depth)))}
        className="card absolute top-3 left-3 z-10 max-w-[calc(100%-1.5rem)] rounded-lg p-0.5"
      />
      {node !== undefined && !focus && (
        <p
          role="status"
          className="card absolute top-3 right-3 z-10 max-w-[80%] truncate rounded-lg px-3 py-1.5 text-soft"
        >
          This revision's graph has no node #{node}.
        </p>
      )}
      <GraphCanvas
        key={inside}
        view={view}
        focus={focus?.node}
        onEnter={(instance) => onEnter(formatPath([...path, instance]))}
      />
    </NodeNote>
  );
}
