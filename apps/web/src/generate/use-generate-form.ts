import { findPromptParam } from "@gesso/templates";
import { useIsMutating } from "@tanstack/react-query";
import { useState } from "react";
import type { TemplateView } from "../registry/template-view.ts";
import type { RunDetail } from "../runs/run.ts";
import { readFailure } from "../shell/read-failure.ts";
import { type Extras, extrasFrom, extrasSchema, readPoses } from "./extras.ts";
import { INPUT_UPLOAD } from "./FileField.tsx";
import { editsFrom, type FieldValue, swapPreset } from "./form-values.ts";
import { type Comparison, planRequests } from "./plan-requests.ts";
import { randomSeed } from "./random-seed.ts";
import { useKept } from "./use-kept.ts";
import { useKeptEdits } from "./use-kept-edits.ts";
import { type Started, useStartRuns } from "./use-start-runs.ts";

/** The state of a template's form, and what can be done with it. */
export type GenerateState = ReturnType<typeof useGenerateForm>;

/** The state of a template's form, which may start from an earlier run's settings, and the starting of runs from it. */
export function useGenerateForm(
  template: TemplateView,
  from: RunDetail | undefined,
  onStarted: (started: Started) => void,
) {
  const { id, params, presets, outputs } = template;
  const [edits, setEdits] = useKeptEdits(id, from);
  const [extras, setExtras] = useKept(`gesso.extras.${id}`, {
    schema: extrasSchema,
    start: (kept): Extras => (from ? extrasFrom(from) : (kept ?? {})),
    store: (state) => state,
  });
  const [backend, setBackend] = useState<string>();
  const [errors, setErrors] = useState<ReadonlyMap<string, string>>(new Map());
  /** Counts refusals, so that each one can move the focus. */
  const [refusals, setRefusals] = useState(0);
  const start = useStartRuns(onStarted);
  const isBusy = useIsMutating(INPUT_UPLOAD) > 0 || start.isPending;

  // What was kept may be of another revision.
  const preset = presets.find(({ name }) => name === extras.preset)?.name;
  const takes = {
    poses: findPromptParam(template) !== undefined && outputs.some(({ pipeline }) => pipeline?.frames),
    name: outputs.some(({ pipeline }) => pipeline?.exports?.length),
    variations: params.some(({ type }) => type === "seed"),
  };
  const variations = (takes.variations && extras.variations) || 1;
  const failure = start.error && readFailure(start.error);
  const isField = (param?: string) => (param === "poses" && takes.poses) || params.some(({ name }) => name === param);
  const isBesideFields = failure?.details.length && failure.details.every(({ param }) => isField(param));

  const refuse = (problems: Map<string, string>) => {
    setErrors(problems);
    setRefusals((count) => count + 1);
  };
  const forgive = (name: string) => setErrors((current) => new Map([...current].filter(([param]) => param !== name)));
  const fill = (run?: RunDetail) => {
    setEdits(editsFrom(run?.inputs ?? {}));
    setExtras(run ? extrasFrom(run) : {});
    setErrors(new Map());
  };

  function submit(comparison?: Comparison) {
    if (isBusy) return;
    const planned = planRequests(template, { edits, preset, make: comparison ?? variations }, randomSeed);
    if (planned.errors.size > 0) return refuse(planned.errors);
    setErrors(new Map());
    const poses = takes.poses ? readPoses(extras.poses ?? "") : [];
    const shared = {
      id,
      // By version or hash, so that what runs is what the form was made from, even if a ref has moved since.
      ref: template.version ?? template.revision,
      backend,
      poses: poses.length > 0 ? poses : undefined,
      name: (takes.name && extras.name?.trim()) || undefined,
    };
    const onError = (error: Error) =>
      refuse(new Map(readFailure(error).details.flatMap(({ param, message }) => (param ? [[param, message]] : []))));
    start.mutate({ requests: planned.requests.map((request) => ({ ...shared, ...request })), comparison }, { onError });
  }

  return {
    ...{ edits, extras, preset, variations, takes, backend, errors, refusals, isBusy, submit },
    /** Puts in a run's settings, or with none the defaults. */
    fill,
    isUntouched: edits.size === 0 && Object.values(extras).every((value) => value === undefined),
    /** A refusal that no field can show. */
    failure: isBesideFields ? null : failure,
    dismissFailure: start.reset,
    choosePreset(name: string | undefined) {
      setEdits(swapPreset(edits, presets, { from: preset, to: name }));
      setExtras({ ...extras, preset: name });
      setErrors(new Map());
    },
    chooseBackend(name: string | undefined) {
      setBackend(name);
      setErrors(new Map());
      start.reset();
    },
    edit(name: string, value: FieldValue) {
      setEdits((current) => new Map(current).set(name, value));
      forgive(name);
    },
    editExtra<Key extends keyof Extras>(key: Key, value: Extras[Key]) {
      setExtras((current) => ({ ...current, [key]: value }));
      forgive(key);
    },
  };
}
