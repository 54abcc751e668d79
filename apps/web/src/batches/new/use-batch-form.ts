import { stringifyJson } from "@gesso/graph-core";
import { keepPreviousData, skipToken, useIsMutating, useMutation, useQuery } from "@tanstack/react-query";
import { useEffect, useMemo, useState } from "react";
import { INPUT_UPLOAD } from "../../generate/FileField.tsx";
import { drawSeed, type FieldValue, fieldValue, swapPreset } from "../../generate/form-values.ts";
import { randomSeed } from "../../generate/random-seed.ts";
import { useKeptEdits } from "../../generate/use-kept-edits.ts";
import type { TemplateView } from "../../registry/template-view.ts";
import type { RunDetail } from "../../runs/run.ts";
import { useTRPC, useTRPCClient } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { useUploads } from "./use-uploads.ts";
import { firstVariation, type Mode, toRequest } from "./variation.ts";

const PAUSE_MS = 250;

/** What a batch's form is made from. */
export interface BatchFormOptions {
  template: TemplateView;
  /** The run whose settings the form starts with. */
  from: RunDetail | undefined;
  mode: Mode;
  onStarted: (batch: string) => void;
}

/** The state of a new batch's form. */
export type BatchFormState = ReturnType<typeof useBatchForm>;

/** Keeps a new batch's form, has the server spell it out as it changes, and starts it. */
export function useBatchForm({ template, from, mode, onStarted }: BatchFormOptions) {
  const { id, params, presets } = template;
  const [trpc, client] = [useTRPC(), useTRPCClient()];
  const [edits, setEdits] = useKeptEdits(id, from);
  const [variation, setVariation] = useState(() => firstVariation(params));
  const [preset, setPreset] = useState<string>();
  const [backend, setBackend] = useState<string>();
  const [title, setTitle] = useState("");
  const [drawn] = useState(randomSeed);
  const uploads = useUploads();

  const varied = mode === "csv" ? [] : (mode === "list" ? [variation.list] : variation.grid).map(({ name }) => name);
  const shared = params.filter(({ name }) => !varied.includes(name));
  const inputs = shared.flatMap((param) => {
    // A seed that is left out is drawn by the server, unless the template has one for it.
    const text = fieldValue(param, edits) ?? (param.default === undefined ? null : drawSeed(param, () => drawn));
    return text === null || (text === "" && param.type !== "text") ? [] : [[param.name, text]];
  });
  const varies = useMemo(() => toRequest(mode, variation, params), [mode, variation, params]);
  // By version or hash, so that what runs is what the form was made from, even if a ref has moved since.
  const common = { id, ref: template.version ?? template.revision, inputs: Object.fromEntries(inputs), preset };
  const request = varies && { ...common, ...varies, files: uploads.ids };

  const text = stringifyJson(request ?? null);
  const [settled, setSettled] = useState({ text, request });
  // biome-ignore lint/correctness/useExhaustiveDependencies: the text stands for the request, which is new at each render.
  useEffect(() => {
    const timer = setTimeout(() => setSettled({ text, request }), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  const asked = settled.request;
  const preview = useQuery({
    queryKey: ["batch-preview", settled.text],
    queryFn: asked ? () => client.batches.preview.mutate(asked) : skipToken,
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  const create = useMutation(trpc.batches.create.mutationOptions({ onSuccess: (batch) => onStarted(batch.id) }));
  const [tried, setTried] = useState<string>();
  const error = (tried === `${backend} ${text}` && create.error) || preview.error;
  const plan = request && preview.data;
  const isCurrent = settled.text === text && !preview.isFetching;
  const isReady = Boolean(plan && isCurrent && plan.problems.length + plan.wantedFiles.length === 0);
  const isBusy = useIsMutating(INPUT_UPLOAD) > 0 || create.isPending;

  return {
    ...{
      edits,
      variation,
      setVariation,
      preset,
      backend,
      setBackend,
      title,
      setTitle,
      uploads,
      shared,
      isReady,
      isBusy,
    },
    /** What the form would run, as of a moment ago. */
    plan,
    isBlank: !request,
    failure: request && error ? readFailure(error) : undefined,
    edit: (name: string, value: FieldValue) => setEdits((current) => new Map(current).set(name, value)),
    choosePreset(name: string | undefined) {
      setEdits(swapPreset(edits, presets, { from: preset, to: name }));
      setPreset(name);
    },
    submit() {
      if (!request || !isReady || isBusy) return;
      setTried(`${backend} ${text}`);
      // The seeds that the preview drew are the ones that run.
      const seeds = plan?.axes.filter((axis) => params.some(({ name, type }) => name === axis.name && type === "seed"));
      const grid =
        "grid" in request
          ? { ...request.grid, ...Object.fromEntries(seeds?.map(({ name, labels }) => [name, labels]) ?? []) }
          : undefined;
      create.mutate({ ...request, grid, backend, title });
    },
  };
}
