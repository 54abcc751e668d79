import { WorkflowError } from "@gesso/graph-core";
import { type PreparedRun, type Problem, prepareRun, setWidgets } from "@gesso/templates/edit";
import { useIsMutating, useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { INPUT_UPLOAD } from "../../generate/FileField.tsx";
import { useTRPC } from "../../shell/api.ts";
import { type Failure, readFailure } from "../../shell/read-failure.ts";
import { useDraft } from "../draft/use-draft.ts";
import { formOf, readEdits } from "../panel/form.ts";
import { useEditor } from "../store/use-editor.ts";
import { trialOf } from "./trial.ts";
import { type Typed, typedOf } from "./typed-widgets.ts";

const NO_OUTPUT = "The workflow has no output node, so nothing would run. Add one, such as Save Image, or unmute it.";

type Ready = PreparedRun & { typed: Typed[] };

/** A run that waits for the artist's word. */
export interface Question {
  about: "cost" | "secret";
  prepared: Ready;
  lines: string[];
}

/** Starts runs of the draft with the preview form's values, and shows a refusal where it belongs. */
export function useStartRun() {
  const [editor, trpc, queryClient] = [useEditor(), useTRPC(), useQueryClient()];
  const draft = useDraft();
  const create = useMutation(trpc.drafts.run.mutationOptions());
  const isUploading = useIsMutating(INPUT_UPLOAD) > 0;
  const [question, setQuestion] = useState<Question>();
  const [trial, form, typing] = [trialOf(editor), formOf(editor), typedOf(editor)];

  function refuse({ code, message, details }: Pick<Failure, "code" | "message" | "details">): void {
    const inForm = details.flatMap(({ param, message: why }) =>
      param !== undefined && form.getState().edits.has(param) ? [[param, why] as const] : [],
    );
    const problems = (details.length > 0 ? details : [{ message }]).map(
      (detail): Problem => ({ node: null, input: null, code, ...detail, severity: "error", remedies: [] }),
    );
    const isFormsFault = inForm.length === problems.length;
    form.setState({ errors: new Map(inForm) });
    trial.setState({
      problems: isFormsFault ? [] : problems,
      wasRefused: !isFormsFault,
      refusal: problems[0]?.message,
    });
    editor.show({ panel: { tab: isFormsFault ? "parameters" : "problems" } });
    editor.notify("error", `The run did not start. ${problems[0]?.message}`);
  }

  async function send(prepared: Ready, backend: string, allowSecrets: boolean): Promise<void> {
    const { template, inputs, next } = prepared;
    try {
      const { id } = await create.mutateAsync({ template, inputs, backend, branch: draft.state.branch, allowSecrets });
      trial.setState(({ queue }) => ({
        queue: [...queue, { id, sent: template }],
        problems: [],
        wasRefused: false,
        refusal: undefined,
      }));
      typing.spend(prepared.typed);
      void queryClient.invalidateQueries(trpc.runs.list.pathFilter());
    } catch (error) {
      const failure = readFailure(error);
      if (failure.code !== "secret_found") return refuse(failure);
      return setQuestion({ about: "secret", prepared, lines: [failure.message] });
    }
    try {
      editor.change("Count on", (current) => setWidgets(current, next, editor.state.catalog));
    } catch (error) {
      if (!(error instanceof WorkflowError)) throw error;
      editor.notify("warning", error.message);
    }
  }

  function start() {
    flushField();
    const { template, catalog, backend } = editor.state;
    if (create.isPending || question) return;
    if (isUploading) return editor.notify("info", "A file is still uploading. Run again when it is in.");
    if (!backend) return editor.notify("info", "The backend has not answered yet. Run again in a moment.");
    const { inputs, errors } = readEdits(template.params, form.getState().edits);
    const details = [...errors].map(([param, message]) => ({ param, message }));
    if (details.length > 0) return refuse({ code: "invalid_inputs", message: "", details });
    const typed = typing.list();
    const prepared = { ...prepareRun(template, inputs, catalog, typed), typed };
    if (prepared.template.outputs.length === 0)
      return refuse({ code: "prompt_no_outputs", message: NO_OUTPUT, details: [] });
    form.setState({ errors: new Map() });
    if (prepared.paid.length > 0 && !backend.isSandbox) setQuestion({ about: "cost", prepared, lines: prepared.paid });
    else void send(prepared, backend.name, false);
  }

  function answer(isYes: boolean): void {
    const { backend } = editor.state;
    setQuestion(undefined);
    if (isYes && question && backend) void send(question.prepared, backend.name, question.about === "secret");
  }

  return { start, answer, question, isStarting: create.isPending };
}

/** Makes a field that saves on leaving save now, and gives it the focus back. */
function flushField(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement)) return;
  field.blur();
  field.focus();
}
