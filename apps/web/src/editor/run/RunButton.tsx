import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Play, Square } from "lucide-react";
import { useEffect, useMemo, useRef } from "react";
import { Button } from "../../design/Button.tsx";
import { ConfirmDialog } from "../../design/ConfirmDialog.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import type { Command } from "../store/state.ts";
import { useCommands, useEditor, useEditorState } from "../store/use-editor.ts";
import { RunFollower } from "./RunFollower.tsx";
import { trialOf, useTrial } from "./trial.ts";
import { useStartRun } from "./use-start-run.ts";

const QUESTIONS = {
  cost: { title: "This run costs money", lead: "These partner nodes charge for each run:", confirm: "Run and pay" },
  secret: {
    title: "Run with what looks like a key?",
    lead: "A run is recorded with its workflow.",
    confirm: "It is not a key: run",
  },
};

/** Runs the draft, and cancels its runs. A run asked for during another waits its turn, as in ComfyUI. */
export function RunButton() {
  const [editor, trpc, queryClient] = [useEditor(), useTRPC(), useQueryClient()];
  const { start, answer, question, isStarting } = useStartRun();
  const queue = useTrial((trial) => trial.queue);
  const isReady = useEditorState(({ backend }) => backend !== undefined);
  const { mutate: cancel } = useMutation(
    trpc.runs.cancel.mutationOptions({
      onSuccess: ({ id }) => queryClient.invalidateQueries(trpc.runs.get.queryFilter({ id })),
      onError: (error) => editor.notify("error", readFailure(error).message),
    }),
  );
  const latest = useRef(start);
  useEffect(() => {
    latest.current = start;
  });
  const [run, stop] = useMemo((): [Command, Command] => {
    const waiting = () => trialOf(editor).getState().queue;
    const shared = { group: "Run", whileTyping: true };
    return [
      { ...shared, id: "run", label: "Run the draft", icon: Play, keys: ["Mod+Enter"], run: () => latest.current() },
      {
        ...shared,
        id: "cancel-run",
        label: "Cancel the draft's runs",
        icon: Square,
        keys: ["Mod+Alt+Enter"],
        isEnabled: () => waiting().length > 0,
        run() {
          for (const { id } of waiting().toReversed()) cancel({ id });
        },
      },
    ];
  }, [editor, cancel]);
  useCommands(useMemo(() => [run, stop], [run, stop]));

  const [current] = queue;
  const asked = question && QUESTIONS[question.about];
  return (
    <>
      {current && (
        <Button icon={Square} onClick={stop.run}>
          Cancel{queue.length > 1 && ` ${queue.length} runs`}
        </Button>
      )}
      <Button
        icon={Play}
        busy={isStarting}
        disabled={!isReady}
        title="Run the draft (Ctrl+Enter)"
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={start}
      >
        Run
      </Button>
      {current && <RunFollower key={current.id} {...current} />}
      {asked && (
        <ConfirmDialog
          title={asked.title}
          description={[asked.lead, ...question.lines].join("\n")}
          confirm={asked.confirm}
          busy={false}
          error={undefined}
          onConfirm={() => answer(true)}
          onClose={() => answer(false)}
        />
      )}
    </>
  );
}
