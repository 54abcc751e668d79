import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Plug } from "lucide-react";
import { useState } from "react";
import { Button } from "../design/Button.tsx";
import { Field } from "../design/Field.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { SetupDialog } from "./setup/SetupDialog.tsx";

/** Connects a ComfyUI by its address. */
export function AddBackendForm() {
  const queryClient = useQueryClient();
  const [url, setUrl] = useState("");
  const [isDetailed, setDetailed] = useState(false);
  const add = useMutation(
    useTRPC().backends.add.mutationOptions({
      gcTime: 0,
      onSuccess: async () => {
        await queryClient.invalidateQueries();
        setUrl("");
      },
    }),
  );
  return (
    <>
      <form
        className="card p-4 sm:p-5"
        onSubmit={(event) => {
          event.preventDefault();
          add.mutate({ url });
        }}
      >
        <Field
          label="ComfyUI address"
          aside={
            <button type="button" className="link" onClick={() => setDetailed(true)}>
              Keys, Cloud and more
            </button>
          }
          help="As Gesso's server reaches it. On another machine, start ComfyUI with --listen."
          error={add.error ? readFailure(add.error).message : undefined}
        >
          {(control) => (
            <div className="flex gap-2">
              <input
                {...control}
                required
                autoComplete="off"
                inputMode="url"
                autoCapitalize="none"
                spellCheck={false}
                placeholder="http://127.0.0.1:8188"
                className="control font-mono"
                value={url}
                onChange={(event) => setUrl(event.target.value)}
              />
              <Button type="submit" variant="primary" icon={Plug} busy={add.isPending}>
                Connect
              </Button>
            </div>
          )}
        </Field>
      </form>
      {isDetailed && <SetupDialog url={url} onSaved={() => setUrl("")} onClose={() => setDetailed(false)} />}
    </>
  );
}
