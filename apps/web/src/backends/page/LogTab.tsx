import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { ScrollText, Unplug } from "lucide-react";
import { CopyButton } from "../../design/CopyButton.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";

/** The end of a backend's console, kept up to date. */
export function LogTab({ name, isUp }: { name: string; isUp: boolean }) {
  const log = useQuery(useTRPC().backends.log.queryOptions({ name }, { enabled: isUp, refetchInterval: 3000 }));
  if (!isUp && !log.data) {
    return (
      <EmptyState icon={Unplug} title="Offline">
        Its log can be read only while it answers. Look at its console on that machine.
      </EmptyState>
    );
  }
  if (log.isPending) return <Skeleton className="h-64" />;
  if (log.data === undefined) return <ErrorState error={log.error} onRetry={log.refetch} />;
  if (!log.data?.length) {
    return (
      <EmptyState icon={ScrollText} title={log.data ? "Nothing logged" : "It does not show its log"}>
        {log.data ? "Its console is empty." : "This kind of backend, or a proxy before it, has no way to ask."}
      </EmptyState>
    );
  }
  return (
    <figure className="overflow-hidden rounded-lg border">
      <figcaption className="flex items-center justify-between border-b py-0.5 pr-0.5 pl-3 text-faint text-xs">
        {isUp ? "Its latest lines, timed by its own clock" : "Its last lines before it stopped answering"}
        <CopyButton text={log.data.map(({ text }) => text).join("\n")} label="Copy the log" />
      </figcaption>
      {/* A reversed column stays scrolled to its end as lines are added. */}
      <section
        aria-label="Log lines"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which must work by keyboard
        tabIndex={0}
        className="flex max-h-[calc(100dvh-17rem)] min-h-24 flex-col-reverse overflow-y-auto bg-sunken -outline-offset-2"
      >
        <ol className="mb-auto px-3 py-2.5 font-mono text-[11.5px]/5">
          {[...log.data.entries()].map(([index, { at, text }]) => (
            <li key={index} className="flex gap-3">
              <span className="w-14 flex-none select-none text-faint max-sm:hidden">
                {/\d\d:\d\d:\d\d/.exec(at)?.[0]}
              </span>
              <span
                className={clsx(
                  "wrap-anywhere min-w-0 whitespace-pre-wrap",
                  /\bERROR\b|Error:|Traceback|FAILED/.test(text) ? "text-bad" : "text-soft",
                )}
              >
                {text}
              </span>
            </li>
          ))}
        </ol>
      </section>
    </figure>
  );
}
