import { useMutation, useQueryClient } from "@tanstack/react-query";
import { type FormEvent, useState } from "react";
import { Button } from "../design/Button.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { Field, FieldError } from "../design/Field.tsx";
import { Notice } from "../design/Notice.tsx";
import { Segmented } from "../design/Segmented.tsx";
import { Select } from "../design/Select.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { SecretDialog } from "./SecretDialog.tsx";
import { TemplateChoice } from "./TemplateChoice.tsx";

const LIFETIMES = { "7d": "In 7 days", "30d": "In 30 days", "90d": "In 90 days", "365d": "In a year", never: "Never" };

/** Asks what a new token may do, and then shows it. */
export function NewTokenDialog({ template, onClose }: { template: string | undefined; onClose: () => void }) {
  const { tokens } = useTRPC();
  const queryClient = useQueryClient();
  const [form, setForm] = useState({ name: "", scope: "run" as "run" | "fetch", expires: "90d", unapproved: false });
  const set = (change: Partial<typeof form>) => setForm({ ...form, ...change });
  const [reach, setReach] = useState<"some" | "all">("some");
  const [chosen, setChosen] = useState(template ? [template] : []);
  const [isTried, setTried] = useState(false);
  const create = useMutation(
    tokens.create.mutationOptions({ gcTime: 0, onSuccess: () => queryClient.invalidateQueries(tokens.pathFilter()) }),
  );
  if (create.data) return <SecretDialog made={create.data} onClose={onClose} />;

  const [lacksName, lacksTemplate] = [!form.name.trim(), reach === "some" && chosen.length === 0];
  const submit = (event: FormEvent) => {
    event.preventDefault();
    setTried(true);
    if (!lacksName && !lacksTemplate && !create.isPending)
      create.mutate({ ...form, templates: reach === "some" ? chosen : null });
  };
  return (
    <Dialog title="New app token" description="Give it no more than the app needs." onClose={onClose}>
      <form onSubmit={submit} className="flex min-h-0 flex-col">
        <div className="space-y-4 overflow-y-auto px-5 pb-5">
          <Field label="Name" error={isTried && lacksName ? "Name the app that will use it." : undefined}>
            {(control) => (
              <input
                {...control}
                className="control"
                placeholder="Web shop"
                autoComplete="off"
                maxLength={100}
                value={form.name}
                onChange={({ target }) => set({ name: target.value })}
              />
            )}
          </Field>
          <div className="grid grid-cols-2 gap-3">
            <Field label="May">
              {(control) => (
                <Select
                  {...control}
                  value={form.scope}
                  onChange={({ target }) => set({ scope: target.value === "run" ? "run" : "fetch" })}
                >
                  <option value="run">Fetch and run</option>
                  <option value="fetch">Only fetch</option>
                </Select>
              )}
            </Field>
            <Field label="Expires">
              {(control) => (
                <Select {...control} value={form.expires} onChange={({ target }) => set({ expires: target.value })}>
                  {Object.entries(LIFETIMES).map(([value, label]) => (
                    <option key={value} value={value}>
                      {label}
                    </option>
                  ))}
                </Select>
              )}
            </Field>
          </div>
          <div>
            <div className="flex items-center justify-between gap-3">
              <span className="font-medium">Templates</span>
              <Segmented
                label="Templates"
                value={reach}
                onChange={setReach}
                choices={[
                  { value: "some", label: "Chosen" },
                  { value: "all", label: "All" },
                ]}
              />
            </div>
            {reach === "some" ? (
              <TemplateChoice chosen={chosen} onChange={setChosen} />
            ) : (
              <p className="mt-1.5 text-faint text-xs">Those that are added later too.</p>
            )}
            {isTried && lacksTemplate && <FieldError id="no-template">Choose at least one.</FieldError>}
          </div>
          <label className="flex gap-2">
            <input
              type="checkbox"
              className="mt-0.5 size-4 flex-none"
              checked={form.unapproved}
              onChange={({ target }) => set({ unapproved: target.checked })}
            />
            <span>
              <span className="block font-medium">Also reach unapproved revisions</span>
              <span className="text-faint text-xs">For a staging app that asks for a branch or a label.</span>
            </span>
          </label>
          {create.error && <Notice tone="bad">{readFailure(create.error).message}</Notice>}
        </div>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={create.isPending}>
            Create token
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
