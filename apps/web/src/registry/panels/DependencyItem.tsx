import type { DependencyRow } from "@gesso/graph-core";
import { Link } from "@tanstack/react-router";
import clsx from "clsx";
import { Check, CircleHelp, ExternalLink, X } from "lucide-react";
import { Fragment, type ReactNode, useState } from "react";
import { Badge } from "../../design/Badge.tsx";
import type { TemplateView } from "../template-view.ts";

interface DependencyItemProps {
  row: DependencyRow;
  /** Whether its status is a backend's. */
  isChecked: boolean;
  template: TemplateView;
  /** How to get it. */
  children?: ReactNode;
}

const STATUSES = {
  present: { label: "Present", tone: "good", icon: Check, title: undefined },
  missing: { label: "Missing", tone: "bad", icon: X, title: undefined },
  unknown: { label: "Unknown", tone: "neutral", icon: CircleHelp, title: "The backend's catalog does not tell." },
} as const;

const SHOWN_NODES = 3;

/** One pack, model or file: whether the backend has it, where to get it, and the nodes that use it. */
export function DependencyItem({ row, isChecked, template, children }: DependencyItemProps) {
  const { name, needed, detail, notes, hash, uses } = row;
  const [showsAll, setShowsAll] = useState(false);
  const { label, tone, icon, title } = STATUSES[row.status ?? "unknown"];
  const source = readAddress(row.url);
  const nodes = [...new Map(uses.map((use) => [use.node, use])).values()];
  const shown = showsAll || nodes.length <= SHOWN_NODES + 1 ? nodes : nodes.slice(0, SHOWN_NODES);
  return (
    <li className="px-3 py-2">
      <div className="flex items-start justify-between gap-3">
        <p className={clsx("wrap-anywhere min-w-0 font-medium", !needed && "text-faint")}>{withBreaks(name)}</p>
        {isChecked && (
          <Badge tone={needed ? tone : "neutral"} icon={icon} title={title}>
            {label}
          </Badge>
        )}
      </div>
      <p className="flex flex-wrap items-center gap-x-3 text-soft text-xs/5 empty:hidden">
        {detail && <code className="wrap-anywhere">{detail}</code>}
        {source && (
          <a
            href={source.href}
            title={source.href}
            target="_blank"
            rel="noreferrer"
            className="link wrap-anywhere inline-flex items-center gap-1"
          >
            {source.host}
            <ExternalLink size={11} />
          </a>
        )}
      </p>
      {hash && (
        <code title={hash} className="block truncate text-faint text-xs/5">
          {hash}
        </code>
      )}
      {notes.map((note) => (
        <p key={note} className="wrap-anywhere text-soft text-xs/5">
          {note}
        </p>
      ))}
      {shown.map(({ node, title, unresolved }) => (
        <Link
          key={node}
          to="/templates/$id"
          params={{ id: template.id }}
          search={{ ref: template.ref, tab: "dependencies", node }}
          className="block w-fit max-w-full truncate rounded-xs text-faint text-xs/5 hover:text-accent hover:underline"
        >
          {title} (#{node}){unresolved && !isChecked && " · unresolved"}
        </Link>
      ))}
      {shown.length < nodes.length && (
        <button type="button" className="link text-xs/5" onClick={() => setShowsAll(true)}>
          Show {nodes.length - shown.length} more
        </button>
      )}
      {children}
    </li>
  );
}

/** A file's name has no spaces, and would otherwise wrap in the middle of a word. */
function withBreaks(name: string) {
  return [...name.matchAll(/[^_./\\]*[_./\\]|[^_./\\]+/g)].map(({ 0: part, index }) => (
    <Fragment key={index}>
      {part}
      <wbr />
    </Fragment>
  ));
}

/** An address from a file becomes a link only if it is a web page's. It is shown by its real host. */
function readAddress(text: string | undefined): URL | undefined {
  const url = text !== undefined && URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}
