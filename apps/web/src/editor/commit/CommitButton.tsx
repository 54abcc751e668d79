import { GitCommitHorizontal } from "lucide-react";
import { lazy, Suspense, useMemo, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { useCommands } from "../store/use-editor.ts";
import { type CommitForm, EMPTY_FORM } from "./commit-form.ts";

const CommitDialog = lazy(async () => ({ default: (await import("./CommitDialog.tsx")).CommitDialog }));

/** Opens the commit dialog. What was typed and chosen there lasts while the artist goes back to mend something. */
export function CommitButton() {
  const [isOpen, setOpen] = useState(false);
  const [form, setForm] = useState<CommitForm>(EMPTY_FORM);
  const commands = useMemo(() => {
    const run = () => {
      // A number that is being typed is written when its field is left.
      const field = document.activeElement;
      if (field instanceof HTMLInputElement && !field.closest("[role=dialog]")) {
        field.blur();
        field.focus();
      }
      setOpen(true);
    };
    const look = { label: "Commit", group: "Draft", icon: GitCommitHorizontal };
    return [{ ...look, id: "draft.commit", keys: ["Mod+S"], whileTyping: true, run }];
  }, []);
  useCommands(commands);
  return (
    <>
      <Button icon={GitCommitHorizontal} aria-keyshortcuts="Control+S Meta+S" onClick={() => setOpen(true)}>
        Commit
      </Button>
      <Suspense>{isOpen && <CommitDialog form={form} onForm={setForm} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
