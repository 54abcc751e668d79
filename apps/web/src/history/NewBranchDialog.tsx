import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { Button } from "../design/Button.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { Field } from "../design/Field.tsx";
import { shortHash } from "../design/format.ts";
import { Select } from "../design/Select.tsx";
import type { TemplateView } from "../registry/template-view.ts";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { useHistoryChange } from "./use-history-change.ts";

interface NewBranchDialogProps {
  template: TemplateView;
  from: string;
  onClose: () => void;
}

/** Starts a branch at a ref, and shows it. */
export function NewBranchDialog({ template: { id, refs }, from: offered, onClose }: NewBranchDialogProps) {
  const [name, setName] = useState("");
  const [from, setFrom] = useState(offered);
  const show = useHistoryChange(id);
  const create = useMutation(
    useTRPC().history.createBranch.mutationOptions({ onSuccess: ({ branch }) => show(branch).then(onClose) }),
  );
  const starts = [...new Set([offered, ...refs.map((ref) => ref.name)])];
  const error = create.error
    ? readFailure(create.error).message.replace(/^name: (.)/, (_, first) => first.toUpperCase())
    : undefined;
  return (
    <Dialog
      title="New branch"
      description="Work on a branch changes nothing for apps, or for other branches, until it is merged."
      onClose={onClose}
    >
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          create.mutate({ id, name, from });
        }}
      >
        <div className="space-y-4 px-5 pb-5">
          <Field label="Name" error={error}>
            {(control) => (
              <input
                {...control}
                autoComplete="off"
                autoCapitalize="off"
                placeholder="warmer-light"
                className="control font-mono"
                value={name}
                onChange={({ target }) => {
                  setName(target.value.replaceAll(" ", "-"));
                  create.reset();
                }}
              />
            )}
          </Field>
          <Field label="Starts at">
            {(control) => (
              <Select {...control} value={from} onChange={({ target }) => setFrom(target.value)}>
                {starts.map((ref) => (
                  <option key={ref} value={ref}>
                    {/^[\da-f]{8,}$/.test(ref) ? shortHash(ref) : ref}
                  </option>
                ))}
              </Select>
            )}
          </Field>
        </div>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={create.isPending}>
            Create branch
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
