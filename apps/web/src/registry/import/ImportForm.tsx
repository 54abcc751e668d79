import { keepPreviousData, useQuery } from "@tanstack/react-query";

import { type FormEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { DialogActions } from "../../design/Dialog.tsx";
import { Field } from "../../design/Field.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Segmented } from "../../design/Segmented.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { showFirstFault } from "../../design/show-first-fault.ts";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { browserPlace } from "../browser-place.ts";
import { DoubtedBase } from "./DoubtedBase.tsx";
import { ImportFixes } from "./ImportFixes.tsx";
import { ImportNotices } from "./ImportNotices.tsx";
import {
  carryDraft,
  checkDraft,
  chosenOutputs,
  chosenParams,
  type ImportDraft,
  type Inspection,
  type Into,
  type Secrets,
  startDraft,
} from "./import-draft.ts";
import { LostOutputs } from "./LostOutputs.tsx";
import { ImportConflicts, MovedBranch } from "./MovedBranch.tsx";
import { ParamPicker } from "./ParamPicker.tsx";
import type { Caption } from "./shelf.ts";
import { TemplatePicker } from "./TemplatePicker.tsx";
import { useCommit } from "./use-commit.ts";

interface ImportFormProps {
  fileId: string;
  secrets: Secrets;
  /** The file, read as a new template. */
  asNew: Inspection;
  /** Starts a new template's title and description. A revision keeps its own. */
  caption: Caption | undefined;
  into: Into | undefined;
  cancel: ReactNode;
  onDone: () => void;
}

const MODES = [
  { value: "new", label: "New template" },
  { value: "revision", label: "New revision" },
];

/** Commits a file as a new template, or as the next revision of one. */
export function ImportForm({ fileId: file, secrets, asNew, caption, into, cancel, onDone }: ImportFormProps) {
  const trpc = useTRPC();

  const [target, setTarget] = useState(into?.id ?? (asNew.exists ? asNew.id : ""));
  const [isNew, setNew] = useState(into === undefined);
  const [fix, setFix] = useState(false);
  /** What the file began from, while it is to replace what came since. */
  const [replaced, setReplaced] = useState<{ target: string; base: Inspection["base"]; isOn: boolean }>();
  const force = !isNew && replaced?.target === target && replaced.isOn;
  /** The base that was chosen in place of a guess. */
  const [chosen, setChosen] = useState<{ target: string; revision: string }>();
  const from = !isNew && chosen?.target === target ? chosen.revision : undefined;
  const place = browserPlace(asNew.fileName);
  const [edits, setEdits] = useState<ReadonlyMap<string, ImportDraft>>(new Map());
  const [tries, setTries] = useState(0);
  const form = useRef<HTMLFormElement>(null);
  const subject = isNew ? "" : `@${target}`;
  const address = isNew ? {} : { id: target, ref: target === into?.id ? into.ref : undefined };
  const reading = useQuery(
    trpc.registry.inspect.queryOptions(
      { file, secrets, fix, place, force, base: from, ...address },
      { enabled: isNew ? fix : target !== "", refetchOnWindowFocus: false, placeholderData: keepPreviousData },
    ),
  );
  const commit = useCommit({ onDone, onError: () => (isNew ? undefined : reading.refetch()) });

  // While fixes are applied or undone, the last reading of the same thing stays on show.
  const isOwn = !reading.isPlaceholderData || (reading.data?.id === target && reading.data.head !== null);
  const inspection = isNew
    ? (fix && !reading.isPlaceholderData && reading.data) || asNew
    : isOwn
      ? reading.data
      : undefined;
  const isReading = reading.isFetching && (!reading.data || reading.isPlaceholderData);
  const edited = edits.get(subject);
  const draft =
    inspection && (edited ? carryDraft(edited, inspection) : startDraft({ ...inspection, ...(isNew && caption) }));
  const problems = draft && checkDraft(draft);
  const failure = commit.error ?? reading.error;
  const isTaken = isNew && ((asNew.exists && draft?.id === asNew.id) || readFailure(failure).code === "branch_moved");

  useEffect(() => {
    if (tries > 0) showFirstFault(form.current);
    else form.current?.querySelector<HTMLElement>("select, input:not([type=radio])")?.focus();
  }, [tries]);

  const edit = (change: Partial<ImportDraft>) => {
    if (draft) setEdits(new Map(edits).set(subject, { ...draft, ...change }));
    commit.reset();
  };
  const send = (asideFrom?: string) => {
    setTries(tries + 1);
    if (!inspection || !draft || problems?.any || isTaken || isReading) return;
    const { id, title, description, message } = draft;
    const { branch, head } = inspection;
    const placed = chosenOutputs(draft, inspection);
    const drop = inspection.lostOutputs.map(({ name }) => name).filter((name) => !placed.has(name));
    const params = chosenParams(draft);
    commit.mutate({
      id,
      file,
      secrets,
      fix,
      place,
      force,
      base: from,
      title,
      description,
      message,
      branch,
      head,
      params,
      outputs: [...placed].map(([name, node]) => `${name}=${node}`),
      drop,
      asideFrom,
    });
  };
  const submit = (event: FormEvent) => {
    event.preventDefault();
    send();
  };
  // Once the box is cleared, the reading on show is for a moment still that of the replacement.
  const base = replaced?.target === target && (force || isReading) ? replaced.base : inspection?.base;
  const textField = (key: "id" | "title" | "description" | "message", label: string, error?: string, help?: string) => (
    <Field label={label} error={error} help={help}>
      {(control) => (
        <input
          {...control}
          autoComplete="off"
          className={key === "id" ? "control font-mono" : "control"}
          value={draft?.[key] ?? ""}
          disabled={!draft}
          onChange={(event) => edit({ [key]: event.target.value })}
        />
      )}
    </Field>
  );
  const shown = tries > 0 ? problems : undefined;
  const idProblem = isTaken ? "This ID is taken. Change it, or choose New revision." : shown?.id;

  return (
    <form ref={form} noValidate onSubmit={submit} className="flex min-h-0 flex-col">
      <div className="space-y-4 overflow-y-auto px-5 pt-1 pb-5">
        <Segmented
          label="Import as"
          choices={MODES}
          value={isNew ? "new" : "revision"}
          onChange={(mode) => {
            setNew(mode === "new");
            commit.reset();
          }}
        />
        <div className="grid gap-4 sm:grid-cols-2">
          {isNew ? (
            textField("id", "ID", idProblem)
          ) : (
            <TemplatePicker value={target} branch={inspection?.branch} onChange={setTarget} />
          )}
          {textField("title", "Title", shown?.title)}
          {textField("description", "Description")}
          {textField("message", "Message for the history", shown?.message)}
        </div>
        {secrets === "remove" && (
          <Notice tone="info" title="Only a copy without keys is imported">
            Your own file is unchanged, so do not share it.
          </Notice>
        )}
        {!isNew && inspection?.doubt && (
          <DoubtedBase
            doubt={inspection.doubt}
            onBase={(revision) => {
              setChosen({ target, revision });
              commit.reset();
            }}
          />
        )}
        {!isNew && inspection && base && base.behind > 0 && (
          <MovedBranch
            branch={inspection.branch}
            base={base}
            force={force}
            onForce={(isOn) => {
              setReplaced({ target, base, isOn });
              commit.reset();
            }}
          />
        )}
        {inspection && <ImportFixes inspection={inspection} busy={isReading} onChange={setFix} />}
        {inspection && draft && <ImportNotices inspection={inspection} draft={draft} />}
        {inspection && draft && (
          <LostOutputs inspection={inspection} draft={draft} onChange={(placed) => edit({ placed })} />
        )}
        {inspection?.runnable && draft && (
          <ParamPicker
            rows={draft.rows}
            problems={problems?.rows ?? []}
            nodeTitles={inspection.nodeTitles}
            onChange={(rows) => edit({ rows })}
          />
        )}
        {!inspection && reading.isFetching && <Skeleton className="h-48" />}
      </div>
      <div className="max-h-40 flex-none overflow-y-auto px-5 py-3 empty:hidden">
        {inspection && base && readFailure(failure).code === "merge_conflict" ? (
          <ImportConflicts
            refusal={readFailure(failure)}
            branch={inspection.branch}
            onResolve={() => send(base.revision)}
          />
        ) : (
          failure && !isTaken && <Notice tone="bad">{readFailure(failure).message}</Notice>
        )}
        {commit.data?.unchanged && (
          <Notice tone="info">
            {base?.behind && !force
              ? `All that this file changed is on ${commit.data.branch} already, so no revision was made.`
              : `This is the same as the latest revision of ${commit.data.id}, so none was made.`}
          </Notice>
        )}
      </div>
      <DialogActions>
        {cancel}
        <Button type="submit" variant="primary" disabled={!draft} busy={commit.isPending}>
          {isNew ? "Create template" : base?.behind && !force ? "Commit and merge" : "Commit revision"}
        </Button>
      </DialogActions>
    </form>
  );
}
