import clsx from "clsx";
import { CircleAlert, CircleSlash, Coins, LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import type { Era } from "../../diff/comparison.ts";
import { OutputView } from "../../runs/OutputView.tsx";
import { isActive } from "../../runs/run.ts";
import { useReview } from "../page/use-review.ts";
import { Frame, Layer } from "./Frame.tsx";
import { isPicture, type Pair } from "./list-pairs.ts";
import { SideLabel } from "./SideLabel.tsx";

interface SideProps {
  pair: Pair;
  era: Era;
  zoom: number;
  /** Lies over a picture. */
  children: ReactNode;
}

/** One side of a pair: its picture, its file of another kind, or why there is none. */
export function Side({ pair, era, zoom, children }: SideProps) {
  const file = pair.files?.[era];
  const shape = [file, pair.files?.before, pair.files?.after].find(isPicture);
  const ratio = shape ? shape.width / shape.height : undefined;
  return (
    <div
      style={ratio ? { maxWidth: `max(10rem, var(--stage) * ${ratio})` } : undefined}
      className={clsx("flex w-full min-w-0 flex-col gap-1.5", era === "before" && "justify-self-end")}
    >
      <SideLabel pair={pair} era={era} />
      {isPicture(file) ? (
        <Frame picture={file} zoom={zoom}>
          <Layer src={file.url} alt={`${pair.title}, ${era}`} />
          {children}
        </Frame>
      ) : file ? (
        <div className="grid h-64 place-items-center overflow-hidden [container-type:size]">
          <OutputView key={file.url} output={file} />
        </div>
      ) : (
        <Absence pair={pair} era={era} />
      )}
    </div>
  );
}

const FIRST = { Icon: CircleSlash, title: "No earlier version", text: "This is the first.", tone: undefined };

function Absence({ pair, era }: { pair: Pair; era: Era }) {
  const { seen, evidence } = useReview();
  const { Icon, title, text, tone } = seen[era] ? explain(pair, era, evidence.data?.pending === true) : FIRST;
  return (
    <div className="flex min-h-44 flex-1 flex-col items-center justify-center gap-1 rounded-md border border-edge border-dashed p-3 text-center">
      <Icon size={18} className={clsx("mb-1", tone ?? "text-faint")} />
      <p className="font-medium">{title}</p>
      {text && <p className="wrap-anywhere line-clamp-6 max-w-xs whitespace-pre-line text-soft text-xs">{text}</p>}
    </div>
  );
}

function explain({ sample, files }: Pair, era: Era, isPending: boolean) {
  const { run, note } = sample[era];
  const busy = { Icon: LoaderCircle, tone: "animate-spin text-accent", text: note };
  if (run && isActive(run))
    return { ...busy, title: `${run.status === "queued" ? "Queued" : "Running"} on ${run.backend}` };
  if (run && run.status !== "succeeded") {
    const title = run.status === "canceled" ? "The run was canceled" : "The run failed";
    return { Icon: CircleAlert, tone: "text-bad", title, text: run.error?.message };
  }
  if (run)
    return { Icon: CircleSlash, title: "No such file", text: `This run gave no ${files?.name ?? "output"} here.` };
  if (sample.held) return { Icon: Coins, title: "Not run yet", text: note };
  if (isPending && !note) return { ...busy, title: "Getting ready" };
  return { Icon: CircleSlash, title: "Nothing to show", text: note };
}
