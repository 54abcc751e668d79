import { ChevronDown, ChevronUp } from "lucide-react";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { IconButton } from "../design/Button.tsx";
import { plural } from "../design/format.ts";
import { Segmented } from "../design/Segmented.tsx";
import { Breadcrumbs } from "../graph/Breadcrumbs.tsx";
import { MIN_ZOOM } from "../graph/framing.ts";
import { ChangePanel } from "./ChangePanel.tsx";
import type { Comparison, DiffPlace, Era } from "./comparison.ts";
import { DiffModel } from "./diff-model.ts";
import type { Entry } from "./entry.ts";
import { type Stage, trailOf } from "./pairing.ts";
import { SplitCanvas } from "./SplitCanvas.tsx";
import { type Pointers, templateEntries } from "./template-entries.ts";
import { UnifiedCanvas } from "./UnifiedCanvas.tsx";
import { useStepKeys } from "./use-step-keys.ts";

interface VisualDiffProps {
  /** Keep its identity between renders: all that is drawn is worked out from it. */
  comparison: Comparison;
  /** What each side is called: a ref, or a file's name. */
  labels: Record<Era, string>;
  /** Those of the earlier template, by which a changed parameter or output is followed to its node. */
  pointers?: Pointers;
  place: DiffPlace;
  onPlace: (place: DiffPlace) => void;
  /** Opens on every change of a canvas, even where their values are then too small to read. */
  framesAll?: boolean;
  /** Above the list of changes, scrolling with it. */
  head?: ReactNode;
  /** Below the list, always in view. */
  foot?: ReactNode;
}

const VIEWS = [
  { value: "unified", label: "Overlay" },
  { value: "split", label: "Side by side" },
];

/** What changed between two graphs, on the canvas and in a list. On a wide screen it fills its flex parent. */
export function VisualDiff({ comparison, labels, pointers, place, onPlace, framesAll, head, foot }: VisualDiffProps) {
  const model = useMemo(() => new DiffModel(comparison), [comparison]);
  const { entries, layout, pairing } = model;
  const targets = useMemo(() => templateEntries(pairing, pointers), [pairing, pointers]);
  const entry = model.find(place.change) ?? [...targets.values()].find(({ key }) => key === place.change);
  // Choosing the selected change again flies back to it.
  const [flights, setFlights] = useState(0);
  const selected = useMemo(() => entry && { ...entry, flights }, [entry, flights]);
  const opening = useMemo(() => model.openingStage(), [model]);
  const stage = entry ? model.stageOf(entry) : (pairing.stages.get(place.inside ?? "") ?? opening);
  const trail = trailOf(stage);

  const onEnter = ({ key }: Stage) => onPlace({ view: place.view, change: undefined, inside: key });
  const onSelect = (next: Entry) => {
    if (next === entry) setFlights(flights + 1);
    else onPlace({ view: place.view, change: next.key, inside: undefined });
  };
  const steps = entry && layout.includes(entry) ? layout : entries;
  const at = entry ? steps.indexOf(entry) : -1;
  const step = (by: 1 | -1) => {
    const next = steps.at(at < 0 ? Math.min(by, 0) : (at + by) % steps.length);
    if (next) onSelect(next);
  };
  const root = useRef<HTMLDivElement>(null);
  useStepKeys(root, step);
  const leastZoom = framesAll && !entry ? MIN_ZOOM : undefined;
  const shown = { model, stage, selected, leastZoom, onEnter, onSelect };

  return (
    <div ref={root} className="flex min-h-0 min-w-0 flex-1 flex-col lg:flex-row">
      <div className="z-20 flex min-w-0 flex-col bg-ground max-lg:sticky max-lg:top-12 max-lg:h-[52dvh] max-lg:border-b lg:flex-1">
        <div className="flex flex-none flex-wrap items-center gap-x-2 border-b px-2 py-1.5 sm:px-3">
          <Segmented
            label="View"
            choices={VIEWS}
            value={place.view === "split" ? "split" : "unified"}
            onChange={(view) => onPlace({ ...place, view: view === "split" ? view : undefined })}
          />
          <Breadcrumbs
            titles={trail.map(({ title }) => title)}
            onLeave={(depth) => onEnter(trail[depth - 1] ?? pairing.root)}
            className="max-sm:order-1 max-sm:w-full"
          />
          {steps.length > 0 && (
            <div className="ml-auto flex items-center">
              <span role="status" className="mr-1.5 text-soft tabular-nums">
                {at >= 0 ? `${at + 1} of ${steps.length}` : plural(steps.length, "graph change")}
                {entry && <span className="sr-only">: {entry.summary}</span>}
              </span>
              <IconButton label="Previous change (K)" icon={ChevronUp} onClick={() => step(-1)} />
              <IconButton label="Next change (J)" icon={ChevronDown} onClick={() => step(1)} />
            </div>
          )}
        </div>
        <div className="relative min-h-0 flex-1">
          <div className="absolute inset-0">
            {place.view === "split" ? (
              <SplitCanvas {...shown} labels={labels} />
            ) : (
              <UnifiedCanvas {...shown} label="Graph" />
            )}
          </div>
        </div>
      </div>
      <aside
        aria-label="Changes"
        className="flex min-h-0 flex-none flex-col bg-surface max-lg:min-h-[40dvh] lg:w-96 lg:border-l"
      >
        <div className="relative min-h-0 flex-1 lg:overflow-y-auto">
          {head}
          <ChangePanel model={model} targets={targets} selected={entry} onSelect={onSelect} onStep={step} />
        </div>
        {foot}
      </aside>
    </div>
  );
}
