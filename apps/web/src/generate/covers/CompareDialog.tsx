import { useState } from "react";
import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Segmented } from "../../design/Segmented.tsx";
import type { Comparison } from "../plan-requests.ts";
import { CoverGallery } from "./CoverGallery.tsx";
import type { Axis } from "./use-axes.ts";

interface CompareDialogProps {
  axes: Axis[];
  onCompare: (comparison: Comparison) => void;
  onClose: () => void;
}

const MOST = 12;

/** Chooses the models or the presets that the form's prompt and seed are tried with. */
export function CompareDialog({ axes, onCompare, onClose }: CompareDialogProps) {
  const [at, setAt] = useState(0);
  const [picked, setPicked] = useState<Record<number, string[]>>({});
  const axis = axes[at];
  if (!axis) return null;
  const { param, choices, takesAny, value } = axis;
  const isOffered = takesAny ? value !== "" : choices.some(({ name }) => name === value);
  const names = picked[at] ?? (isOffered ? [value] : []);
  const noun = param === undefined ? "presets" : "models";
  return (
    <Dialog
      wide
      title={`Compare ${noun}`}
      description="Each gets the same prompt, seed and other settings."
      onClose={onClose}
    >
      {axes.length > 1 && (
        <div className="flex-none overflow-x-auto px-5 pb-3">
          <Segmented
            label="What to compare"
            value={String(at)}
            choices={axes.map(({ label }, index) => ({ value: String(index), label }))}
            onChange={(index) => setAt(Number(index))}
          />
        </div>
      )}
      <CoverGallery
        key={at}
        {...{ noun, choices, takesAny }}
        chosen={names}
        most={MOST}
        onChange={(chosen) => setPicked({ ...picked, [at]: chosen })}
      />
      <DialogActions>
        <span className="mr-auto text-faint">
          {names.length < 2 ? `Choose from 2 to ${MOST}` : `${names.length} of at most ${MOST}`}
        </span>
        <Button variant="primary" disabled={names.length < 2} onClick={() => onCompare({ param, names })}>
          Compare {names.length > 1 && names.length} {noun}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
