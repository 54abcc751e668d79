import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { Button, buttonClass } from "../design/Button.tsx";
import { Dialog } from "../design/Dialog.tsx";
import { Section } from "../design/Section.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { RunBadges } from "../runs/RunBadges.tsx";
import { RunInputs } from "../runs/RunInputs.tsx";
import { RunStage } from "../runs/RunStage.tsx";
import { RunSummary } from "../runs/RunSummary.tsx";
import { RunReport } from "../runs/report/RunReport.tsx";
import { UseSettingsLink } from "../runs/UseSettingsLink.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { TagEditor } from "./TagEditor.tsx";
import type { AssetKey } from "./use-marks.ts";

interface AssetDialogProps {
  asset: AssetKey;
  /** What the gallery behind it shows, to step through. */
  among: AssetKey[];
  /** With nothing, closes it. */
  onShow: (asset?: AssetKey) => void;
}

/** One asset, large, with its tags and the settings that made it. */
export function AssetDialog({ asset, among, onShow }: AssetDialogProps) {
  const query = useQuery(useTRPC().runs.get.queryOptions({ id: asset.run }));
  const run = query.data;
  const at = among.findIndex((each) => each.run === asset.run && each.filename === asset.filename);
  const steps = [
    { label: "Previous asset", icon: ChevronLeft, to: at > 0 ? among[at - 1] : undefined },
    { label: "Next asset", icon: ChevronRight, to: at >= 0 ? among[at + 1] : undefined },
  ];
  return (
    <Dialog full title={asset.filename} description={run?.template ?? "An asset"} onClose={() => onShow()}>
      <div className="flex flex-none flex-wrap items-center gap-2 border-b px-4 py-2 sm:px-5">
        {steps.map(({ label, icon, to }) => (
          // Not `disabled`, which would lose the focus at either end.
          <Button
            key={label}
            size="icon"
            icon={icon}
            aria-label={label}
            title={label}
            aria-disabled={!to}
            className="aria-disabled:opacity-50"
            onClick={() => to && onShow(to)}
          />
        ))}
        <span className="mr-auto flex flex-wrap gap-2">{run && <RunBadges run={run} />}</span>
        {run && (
          <span className="flex gap-2">
            <Link to="/runs/$id" params={{ id: run.id }} search={{ file: asset.filename }} className={buttonClass()}>
              Open run
            </Link>
            <UseSettingsLink run={run} className={buttonClass({ variant: "primary" })} />
          </span>
        )}
      </div>
      {!run &&
        (query.error ? (
          <ErrorState error={query.error} onRetry={query.refetch} />
        ) : (
          <Skeleton className="m-5 flex-1" />
        ))}
      {run && (
        <div className="flex min-h-0 flex-1 flex-col max-lg:overflow-y-auto lg:flex-row">
          <div className="flex min-w-0 flex-none flex-col bg-sunken lg:flex-1">
            <RunStage
              run={run}
              progress={{}}
              file={asset.filename}
              onShow={(filename) => onShow({ run: run.id, filename })}
            />
          </div>
          <div className="relative flex-none divide-y *:p-5 max-lg:border-t lg:w-96 lg:overflow-y-auto lg:border-l">
            <Section title="Tags">
              <TagEditor key={`${asset.run} ${asset.filename}`} asset={asset} />
            </Section>
            <RunReport run={run} />
            <RunInputs run={run} />
            <RunSummary run={run} />
          </div>
        </div>
      )}
    </Dialog>
  );
}
