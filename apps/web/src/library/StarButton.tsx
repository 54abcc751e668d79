import clsx from "clsx";
import { Star } from "lucide-react";
import { useMe } from "../access/use-me.ts";
import { Button } from "../design/Button.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { type AssetKey, useMarking } from "./use-marks.ts";

/** The team's star on an asset. A viewer sees it, and cannot change it. */
export function StarButton({ asset, starred }: { asset: AssetKey; starred: boolean }) {
  const { starring, star, error, dismiss } = useMarking(asset);
  const isOn = starring ?? starred;
  const icon = <Star size={15} className={clsx(isOn && "fill-mark text-mark")} />;
  if (!useMe().can("author")) {
    return (
      isOn && (
        <span role="img" aria-label="Starred" className="grid size-8 flex-none place-items-center">
          {icon}
        </span>
      )
    );
  }
  return (
    <>
      <Button
        variant="ghost"
        size="icon"
        aria-label="Star"
        aria-pressed={isOn}
        title={isOn ? "Starred for the team, and kept for good" : "Star for the team"}
        onClick={() => star(!isOn)}
      >
        {icon}
      </Button>
      {error && (
        <Dialog title="The star was not changed" description={error} onClose={dismiss}>
          <DialogActions>
            <Button onClick={dismiss}>OK</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
