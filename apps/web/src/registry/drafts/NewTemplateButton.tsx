import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { Plus } from "lucide-react";
import { useState } from "react";
import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Field } from "../../design/Field.tsx";
import { Notice } from "../../design/Notice.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";

/** Names a new template, and opens the editor on its empty canvas. */
export function NewTemplateButton({ variant, children = "New template" }: { variant?: "primary"; children?: string }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant={variant} icon={Plus} onClick={() => setOpen(true)}>
        {children}
      </Button>
      {isOpen && <NewTemplateDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function NewTemplateDialog({ onClose }: { onClose: () => void }) {
  const navigate = useNavigate();
  const [title, setTitle] = useState("");
  const [typedId, setTypedId] = useState<string>();
  const id = typedId ?? idFromTitle(title);
  const start = useMutation(
    useTRPC().drafts.start.mutationOptions({
      onSuccess: (draft) => navigate({ to: "/templates/$id/edit", params: { id: draft.id } }),
    }),
  );
  const failure = start.error ? readFailure(start.error) : undefined;
  const errorOf = (field: string) => failure?.about(field);
  return (
    <Dialog title="New template" description="It is yours alone until you commit it." onClose={onClose}>
      <form
        noValidate
        onChange={start.reset}
        onSubmit={(event) => {
          event.preventDefault();
          start.mutate({ id, title });
        }}
      >
        <div className="space-y-4 px-5 pb-5">
          <Field label="Title" error={errorOf("title")}>
            {(control) => (
              <input
                {...control}
                autoComplete="off"
                maxLength={200}
                placeholder="Character portrait"
                className="control"
                value={title}
                onChange={({ target }) => setTitle(target.value)}
              />
            )}
          </Field>
          <Field label="ID" help="Apps fetch the template by this." error={errorOf("id")}>
            {(control) => (
              <input
                {...control}
                autoComplete="off"
                autoCapitalize="off"
                placeholder="character-portrait"
                className="control font-mono"
                value={id}
                onChange={({ target }) => setTypedId(target.value.toLowerCase().replaceAll(" ", "-"))}
              />
            )}
          </Field>
          {failure?.details.length === 0 && <Notice tone="bad">{failure.message}</Notice>}
        </div>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={start.isPending}>
            Open the canvas
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

function idFromTitle(title: string): string {
  const words = title.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (words.match(/[a-z0-9]+/g) ?? []).join("-").slice(0, 64);
}
