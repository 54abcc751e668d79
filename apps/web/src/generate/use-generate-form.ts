import { useIsMutating, useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import type { TemplateView } from "../registry/template-view.ts";
import type { RunDetail } from "../runs/run.ts";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { INPUT_UPLOAD } from "./FileField.tsx";
import { type FieldValue, readForm, swapPreset } from "./form-values.ts";
import { randomSeed } from "./random-seed.ts";
import { useKeptEdits } from "./use-kept-edits.ts";

/** The state of a template's form, which may start from an earlier run's settings, and the starting of runs from it. */
export function useGenerateForm(template: TemplateView, from: RunDetail | undefined, onStarted: (run: string) => void) {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const [edits, setEdits] = useKeptEdits(template.id, from);
  const [preset, setPreset] = useState<string>();
  const [backend, setBackend] = useState<string>();
  const [errors, setErrors] = useState<ReadonlyMap<string, string>>(new Map());
  /** Counts refusals, so that each one can move the focus. */
  const [refusals, setRefusals] = useState(0);
  const isUploading = useIsMutating(INPUT_UPLOAD) > 0;
  const refuse = (problems: Map<string, string>) => {
    setErrors(problems);
    setRefusals((count) => count + 1);
  };
  const create = useMutation(
    trpc.runs.create.mutationOptions({
      onSuccess: ({ id }) => {
        void queryClient.invalidateQueries(trpc.runs.list.pathFilter());
        onStarted(id);
      },
      onError: (error) =>
        refuse(new Map(readFailure(error).details.flatMap(({ param, message }) => (param ? [[param, message]] : [])))),
    }),
  );
  const failure = create.error && readFailure(create.error);
  const isBesideFields =
    failure?.details.length && failure.details.every(({ param }) => template.params.some(({ name }) => name === param));
  const isBusy = create.isPending || isUploading;
  const choosePreset = (name: string | undefined) => {
    setEdits(swapPreset(edits, template.presets, { from: preset, to: name }));
    setPreset(name);
    setErrors(new Map());
  };

  return {
    edits,
    errors,
    refusals,
    preset,
    backend,
    isBusy,
    /** A refusal that no field can show. */
    failure: isBesideFields ? null : failure,
    dismissFailure: create.reset,
    choosePreset,
    chooseBackend(name: string | undefined) {
      setBackend(name);
      setErrors(new Map());
      create.reset();
    },
    edit(name: string, value: FieldValue) {
      setEdits((current) => new Map(current).set(name, value));
      setErrors((current) => new Map([...current].filter(([param]) => param !== name)));
    },
    reset() {
      setEdits(new Map());
      setPreset(undefined);
      setErrors(new Map());
    },
    submit() {
      if (isBusy) return;
      const form = readForm(template.params, edits, randomSeed);
      if (form.errors.size > 0) return refuse(form.errors);
      setErrors(new Map());
      // By version or hash, so that what runs is what the form was made from, even if a ref has moved since.
      create.mutate({
        id: template.id,
        ref: template.version ?? template.revision,
        inputs: form.inputs,
        preset,
        backend,
      });
    },
  };
}
