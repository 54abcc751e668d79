import { stringifyJson } from "@gesso/graph-core";
import { Link } from "@tanstack/react-router";
import { ChevronRight, ScrollText } from "lucide-react";
import { Fragment } from "react";
import type { Answers } from "../shell/api.ts";
import { KINDS } from "./kinds.ts";

/** One entry as a sentence, which opens to all that was recorded. */
export function AuditRow({ entry }: { entry: Answers["audit"]["list"]["items"][number] }) {
  const { id, at, actor, action, template, summary, details } = entry;
  const Icon = KINDS.get(action.split(".")[0] ?? "")?.icon ?? ScrollText;
  const facts = [["entry", id], ["action", action], ["time", at], ...Object.entries(details)] as const;
  return (
    <li>
      <details className="group">
        <summary className="flex cursor-pointer list-none gap-3 px-3.5 py-2.5 -outline-offset-2 hover:bg-wash">
          <Icon size={15} className="mt-0.5 flex-none text-faint" />
          <span className="wrap-anywhere line-clamp-2 min-w-0 flex-1 text-soft group-open:line-clamp-none">
            <bdi className="font-medium text-ink">{actor}</bdi> <bdi>{summary}</bdi>
          </span>
          <time dateTime={at} className="flex-none text-faint text-xs/5 tabular-nums">
            {new Date(at).toLocaleTimeString(undefined, { timeStyle: "short" })}
          </time>
          <ChevronRight size={14} className="mt-0.75 -ml-1 flex-none text-faint group-open:rotate-90" />
        </summary>
        <dl className="grid grid-cols-[auto_1fr] gap-x-5 gap-y-1 border-t bg-sunken py-3 pr-4 pl-10 font-mono text-xs">
          {template && (
            <>
              <dt className="text-faint">template</dt>
              <dd className="wrap-anywhere">
                <Link to="/templates/$id" params={{ id: template }} className="link">
                  {template}
                </Link>
              </dd>
            </>
          )}
          {[...facts.entries()].map(([index, [key, value]]) => (
            <Fragment key={index}>
              <dt className="text-faint">{key}</dt>
              <dd className="wrap-anywhere text-soft">{typeof value === "string" ? value : stringifyJson(value)}</dd>
            </Fragment>
          ))}
        </dl>
      </details>
    </li>
  );
}
