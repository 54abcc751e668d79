import { useState } from "react";
import { Button } from "../../../design/Button.tsx";
import { Dialog, DialogActions } from "../../../design/Dialog.tsx";
import type { Naming } from "./item.ts";

/** Asks for one name. */
export function NameDialog({ title, description, name: old, save, onClose }: Naming & { onClose: () => void }) {
  const [name, setName] = useState(old);
  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onClose();
          save(name);
        }}
      >
        <div className="px-5 pb-5">
          <input
            aria-label="Name"
            required
            value={name}
            onChange={(event) => setName(event.target.value)}
            className="control"
          />
        </div>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary">
            Rename
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
