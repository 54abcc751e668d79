import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { CoverGallery } from "./CoverGallery.tsx";
import type { Choice } from "./choices.ts";

interface ChooseCoverDialogProps {
  kind: "model" | "preset";
  choices: Choice[];
  value: string;
  takesAny?: boolean;
  onChange: (name: string) => void;
  onClose: () => void;
}

/** Chooses one model or preset from its picture. */
export function ChooseCoverDialog({ kind, value, onChange, onClose, ...gallery }: ChooseCoverDialogProps) {
  return (
    <Dialog
      wide
      title={`Choose a ${kind}`}
      description="Each shows the latest picture that this template made with it."
      onClose={onClose}
    >
      <CoverGallery
        {...gallery}
        noun={`${kind}s`}
        chosen={[value]}
        most={1}
        onChange={([name = ""]) => onChange(name)}
      />
      <DialogActions>
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </DialogActions>
    </Dialog>
  );
}
