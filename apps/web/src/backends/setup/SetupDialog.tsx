import type { BackendSetup } from "@gesso/api";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { type FormEvent, useEffect, useRef, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Notice } from "../../design/Notice.tsx";
import { showFirstFault } from "../../design/show-first-fault.ts";
import { useTRPCClient } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { SetupFields } from "./SetupFields.tsx";
import { toForm, toRequest } from "./setup-form.ts";

interface SetupDialogProps {
  /** The backend to change. With none, a new one is connected, at first at `url`. */
  setup?: BackendSetup;
  url?: string;
  onSaved?: () => void;
  onClose: () => void;
}

/** Connects a backend of any kind, or changes one. */
export function SetupDialog({ setup, url, onSaved, onClose }: SetupDialogProps) {
  const { backends } = useTRPCClient();
  const queryClient = useQueryClient();
  const element = useRef<HTMLFormElement>(null);
  const [form, setForm] = useState(() => toForm(setup, url));
  const save = useMutation({
    gcTime: 0,
    async mutationFn() {
      if (setup) await backends.change.mutate({ ...toRequest(form), name: setup.name });
      else await backends.add.mutate({ ...toRequest(form), name: form.name.trim() || undefined });
    },
    onSuccess() {
      void queryClient.invalidateQueries();
      onSaved?.();
      onClose();
    },
  });
  const failure = save.error ? readFailure(save.error) : undefined;
  useEffect(() => {
    if (save.error) showFirstFault(element.current);
  }, [save.error]);

  const submit = (event: FormEvent) => {
    event.preventDefault();
    if (!save.isPending) save.mutate();
  };
  return (
    <Dialog
      wide
      title={setup ? `Edit ${setup.name}` : "Connect a backend"}
      description={setup ? "Stored keys are never sent to another origin." : "It is added once it answers."}
      onClose={onClose}
    >
      <form ref={element} onSubmit={submit} className="flex min-h-0 flex-col">
        <div className="space-y-4 overflow-y-auto px-5 pb-5">
          <SetupFields
            form={form}
            setup={setup}
            failure={failure}
            onChange={(change) => setForm({ ...form, ...change })}
          />
        </div>
        {failure?.details.length === 0 && (
          <Notice tone="bad" className="mx-5 my-3 flex-none">
            {failure.message}
          </Notice>
        )}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={save.isPending}>
            {setup ? "Save" : "Connect"}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
