import type { Catalog, Graph } from "@gesso/graph-core";
import { MessageSquarePlus, X } from "lucide-react";
import { useEffect, useMemo, useRef, useState } from "react";
import { Button, IconButton } from "../../design/Button.tsx";
import { Select } from "../../design/Select.tsx";
import type { Era } from "../../diff/comparison.ts";
import { formatNodeKey, type NodeSite, parseNodeKey } from "../../diff/node-key.ts";
import type { Pairing } from "../../diff/pairing.ts";
import { useReview, useReviewPlace } from "../page/use-review.ts";
import { Composer } from "../threads/Composer.tsx";
import { ThreadCard } from "../threads/ThreadCard.tsx";
import { nameNode } from "./name-node.ts";
import { threadsOn } from "./node-threads.ts";

interface NodeTalkProps {
  /** `before` is absent where the earlier graph on show is not the review's. */
  graphs: { before?: Graph; after: Graph };
  catalog: Catalog;
  pairing?: Pairing;
}

/** The threads on the node that the URL names, and a field to start one; or else a way to choose a node. */
export function NodeTalk({ graphs, catalog, pairing }: NodeTalkProps) {
  const [{ change }] = useReviewPlace();
  const subject = parseNodeKey(change);
  const graph = subject && graphs[subject.era];
  const node = graph && nameNode(graph, catalog, subject.site);
  if (!node) return <NodeChooser graph={graphs.after} catalog={catalog} />;
  return <Talk key={change} {...subject} {...node} pairing={pairing} />;
}

function Talk(props: { era: Era; site: NodeSite; name: string; inputs: string[]; pairing: Pairing | undefined }) {
  const { era, site, name, inputs, pairing } = props;
  const { review, seen, threads } = useReview();
  const [, go] = useReviewPlace();
  const place = { subgraph: site.subgraph, node: site.node };
  const here = threadsOn(threads, pairing, era, place);
  const [input, setInput] = useState(site.input !== undefined && inputs.includes(site.input) ? site.input : undefined);
  const [isAdding, setAdding] = useState(false);
  const panel = useRef<HTMLElement>(null);
  useEffect(() => void panel.current?.scrollIntoView({ block: "nearest" }), []);
  const close = () => go({ change: undefined, thread: undefined });
  return (
    <section
      ref={panel}
      aria-label={`Comments on ${name}`}
      className="flex flex-none scroll-mt-[calc(52dvh+3rem)] flex-col border-edge border-t bg-ground max-lg:-order-1 max-lg:border-t-0 max-lg:border-b lg:max-h-[65%]"
    >
      <div className="flex flex-none items-center justify-between py-1 pr-1.5 pl-4">
        <h2 className="truncate font-semibold">{name}</h2>
        <IconButton label="Close the comments" icon={X} onClick={close} />
      </div>
      <div className="space-y-2.5 overflow-y-auto px-3 pt-0.5 pb-3">
        {here.map((thread) => (
          <ThreadCard key={thread.id} thread={thread} />
        ))}
        {isAdding || threadsOn(here, pairing, era, site).length === 0 ? (
          <>
            <Select
              aria-label="What the comment is about"
              value={input === undefined ? -1 : inputs.indexOf(input)}
              onChange={(event) => setInput(inputs[Number(event.target.value)])}
            >
              <option value={-1}>The whole node</option>
              {inputs.map((each, at) => (
                <option key={each} value={at}>
                  Input {each}
                </option>
              ))}
            </Select>
            <Composer
              name={formatNodeKey(era, place)}
              label={`Comment on ${input ?? "this node"}`}
              submit="Comment"
              focus
              send={async ({ reviews }, body) => {
                const anchor = { type: "node", side: era, place, input } as const;
                await reviews.comment.mutate({ number: review.number, seen, anchor, body });
                setAdding(false);
                go({ change: formatNodeKey(era, { ...place, input }) });
              }}
            />
          </>
        ) : (
          <Button size="sm" variant="ghost" icon={MessageSquarePlus} onClick={() => setAdding(true)}>
            Start another thread
          </Button>
        )}
      </div>
    </section>
  );
}

function NodeChooser({ graph, catalog }: { graph: Graph; catalog: Catalog }) {
  const [, go] = useReviewPlace();
  const [chosen, choose] = useState("");
  const options = useMemo(
    () =>
      [[null, graph] as const, ...Object.entries(graph.subgraphs)].flatMap(([subgraph, canvas]) =>
        Object.keys(canvas.nodes).map((node) => {
          const key = formatNodeKey("after", { subgraph, node });
          return (
            <option key={key} value={key}>
              {subgraph !== null && "name" in canvas && `${canvas.name} › `}
              {nameNode(graph, catalog, { subgraph, node })?.name}
            </option>
          );
        }),
      ),
    [graph, catalog],
  );
  return (
    <div className="flex flex-none gap-2 border-t p-3">
      <Select
        aria-label="Node to comment on"
        className="flex-1"
        value={chosen}
        onChange={(e) => choose(e.target.value)}
      >
        <option value="">Choose any node…</option>
        {options}
      </Select>
      <Button icon={MessageSquarePlus} disabled={!chosen} onClick={() => go({ change: chosen, inside: undefined })}>
        Comment
      </Button>
    </div>
  );
}
