import { Link, linkOptions } from "@tanstack/react-router";
import { Cable, Crosshair, GitCommitHorizontal, SlidersHorizontal } from "lucide-react";
import { Age } from "../design/Age.tsx";
import { shortHash } from "../design/format.ts";
import type { TemplateView } from "../registry/template-view.ts";
import { type BlameGroup, type BlameLine, valueText } from "./group-blame.ts";
import { splitMessage } from "./log-entry.ts";

/** One node or parameter: each revision that set some of its values, and those values beneath it. */
export function BlameCard({ template: { id, ref }, group }: { template: TemplateView; group: BlameGroup }) {
  const { part, owner, title, settings } = group;
  const params = { id };
  return (
    <section aria-label={part === "param" ? `Parameter ${title}` : title} className="rounded-lg border">
      <h3 className="flex h-8 items-center gap-2 rounded-t-lg bg-wash px-3 font-medium">
        {part === "param" ? (
          <>
            <span className="mr-auto truncate">{title}</span>
            <span className="flex items-center gap-1 font-normal text-faint text-xs">
              <SlidersHorizontal size={12} />
              Parameter
            </span>
          </>
        ) : (
          <Link
            to="/templates/$id"
            params={params}
            search={{ ref, tab: "blame", node: owner }}
            title="Show this node"
            className="group flex min-w-0 flex-1 items-center gap-2"
          >
            <span className="mr-auto truncate group-hover:underline">{title}</span>
            <Crosshair size={14} className="text-faint group-hover:text-ink" />
          </Link>
        )}
      </h3>
      {settings.map(({ entry: { revision, parents, message, author, time }, lines }) => {
        const change = part === "input" ? `node:${lines[0]?.ownerThen}` : undefined;
        const link = parents[0]
          ? linkOptions({
              to: "/templates/$id/compare",
              params,
              search: { before: parents[0], after: revision, change },
            })
          : linkOptions({ to: "/templates/$id", params, search: { ref: revision.slice(0, 12), tab: "history" } });
        return (
          <div key={revision} className="border-t px-3 py-2 text-xs">
            <dl className="grid grid-cols-[6.5rem_minmax(0,1fr)] gap-x-2 gap-y-0.5">
              {lines.map((line) => (
                <Line key={line.field} line={line} />
              ))}
            </dl>
            <div className="mt-1.5 flex gap-1.5 text-faint">
              <GitCommitHorizontal size={14} className="mt-px" />
              <p className="wrap-anywhere min-w-0">
                <Link {...link} title={message} className="link line-clamp-2 no-underline hover:underline">
                  {splitMessage(message).subject}
                </Link>
                {author} · <Age at={time} /> · <code>{shortHash(revision)}</code>
              </p>
            </div>
          </div>
        );
      })}
    </section>
  );
}

function Line({ line: { field, value, wiredTo, was } }: { line: BlameLine }) {
  const text = (wiredTo ?? valueText(value)).slice(0, 1000);
  return (
    <>
      <dt title={field} className="truncate text-soft">
        {field}
      </dt>
      <dd className="wrap-anywhere flex flex-wrap gap-x-2 tabular-nums">
        <span title={text} className={wiredTo ? "line-clamp-2 text-soft" : "line-clamp-3 font-medium"}>
          {wiredTo && (
            <Cable size={12} role="img" aria-label="Wired to" className="mr-1 inline align-[-2px] text-faint" />
          )}
          {text}
        </span>
        {was !== undefined && <span className="line-clamp-1 text-faint">was {valueText(was).slice(0, 200)}</span>}
      </dd>
    </>
  );
}
