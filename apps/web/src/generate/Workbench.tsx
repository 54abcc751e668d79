import { skipToken, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { TemplateView } from "../registry/template-view.ts";
import type { RunDetail } from "../runs/run.ts";
import { useTRPC } from "../shell/api.ts";
import type { KnownFile } from "./FileField.tsx";
import { GenerateForm } from "./GenerateForm.tsx";
import type { GenerateSearch, Show } from "./generate-search.ts";
import { RecentResults } from "./results/RecentResults.tsx";
import { NoResult, Result } from "./results/Result.tsx";
import { ResultGrid } from "./results/ResultGrid.tsx";
import { uploadKey } from "./upload-key.ts";
import { useGenerateForm } from "./use-generate-form.ts";

interface WorkbenchProps {
  template: TemplateView;
  /** The run whose settings are to be put in the form. */
  from: RunDetail | undefined;
  search: GenerateSearch;
  show: Show;
}

const MOST_IN_SET = 24;

/** A template's form beside its results. */
export function Workbench({ template, from, search, show }: WorkbenchProps) {
  const queryClient = useQueryClient();
  const stage = useRef<HTMLElement>(null);
  const shown = useQuery(useTRPC().runs.get.queryOptions(search.run ? { id: search.run } : skipToken)).data;
  const form = useGenerateForm(template, from, async ({ runs, comparison }) => {
    const by = comparison && (comparison.param === undefined ? "preset" : `input.${comparison.param}`);
    const isSet = runs.length > 1;
    await show({ run: isSet ? undefined : runs[0], set: isSet ? runs.join(".") : undefined, by, file: undefined });
    stage.current?.scrollIntoView({ block: "nearest" });
  });

  const [knownFiles, setKnownFiles] = useState<KnownFile[]>([]);
  const { input, into } = search;
  const takeIn = useEffectEvent((run: RunDetail | undefined, upload: string | undefined) => {
    if (run) form.fill(run);
    if (upload && into) form.edit(into, upload);
    const known = queryClient.getQueryData<KnownFile>(uploadKey(upload));
    setKnownFiles([...knownFiles, ...(run?.inputFiles ?? []), ...(known ? [known] : [])]);
    // Out of the address, so that a reload keeps later edits, and the same link works a second time.
    void show({ from: undefined, input: undefined, into: undefined });
  });
  useEffect(() => {
    if (from || input) takeIn(from, input);
  }, [from, input]);

  const set = [...new Set(search.set?.split("."))].slice(0, MOST_IN_SET);
  const showRun = (run: string) =>
    show({ run, file: undefined, ...(!set.includes(run) && { set: undefined, by: undefined }) });
  return (
    <>
      <GenerateForm {...{ template, form, shown, knownFiles }} />
      <section
        ref={stage}
        aria-label="Result"
        className="flex min-w-0 flex-1 scroll-mt-12 flex-col bg-sunken max-lg:min-h-[min(36rem,100dvh-3rem)]"
      >
        {search.run && <Result key={search.run} id={search.run} {...{ template, form, search, show }} />}
        {!search.run && set.length > 0 && <ResultGrid key={search.set} runs={set} by={search.by} onShow={showRun} />}
        {!search.run && set.length === 0 && <NoResult template={template.id} />}
        <RecentResults template={template.id} shown={search.run} onShow={showRun} />
      </section>
    </>
  );
}
