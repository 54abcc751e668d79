import clsx from "clsx";
import {
  CircleAlert,
  FileText,
  ImageDown,
  Images,
  PanelRight,
  PanelRightClose,
  ShieldCheck,
  SlidersHorizontal,
  SwatchBook,
} from "lucide-react";
import { Tabs } from "radix-ui";
import { useEffect, useLayoutEffect, useMemo, useRef } from "react";
import { IconButton } from "../../design/Button.tsx";
import { ProblemsTab } from "../check/ProblemsTab.tsx";
import { useProblems } from "../check/use-problems.ts";
import { watchChecks } from "../check/watch-checks.ts";
import { watchMarks } from "../check/watch-marks.ts";
import { PolicyTab } from "../policy/PolicyTab.tsx";
import { RunSummary } from "../run/RunSummary.tsx";
import type { Command } from "../store/state.ts";
import { useCommands, useEditor, useEditorState } from "../store/use-editor.ts";
import { DetailsTab } from "./DetailsTab.tsx";
import { FormStatus } from "./FormStatus.tsx";
import { OutputsTab } from "./OutputsTab.tsx";
import { ParametersTab } from "./ParametersTab.tsx";
import { PresetsTab } from "./PresetsTab.tsx";
import { SamplesTab } from "./SamplesTab.tsx";

const TABS = [
  { tab: "parameters", label: "Parameters", icon: SlidersHorizontal, Content: ParametersTab, hasForm: true },
  { tab: "outputs", label: "Outputs", icon: ImageDown, Content: OutputsTab },
  { tab: "presets", label: "Presets", icon: SwatchBook, Content: PresetsTab, hasForm: true },
  { tab: "policy", label: "Policy", icon: ShieldCheck, Content: PolicyTab },
  { tab: "samples", label: "Samples", icon: Images, Content: SamplesTab, hasForm: true },
  { tab: "details", label: "Details", icon: FileText, Content: DetailsTab },
  { tab: "problems", label: "Problems", icon: CircleAlert, Content: ProblemsTab },
];

/** All of a template that is not its graph, and its problems. It also keeps the checks and the nodes' marks going. */
export function SidePanel() {
  const editor = useEditor();
  const open = useEditorState(({ panel }) => panel?.tab);
  const isPainted = useEditorState((state) => state.isPainted);
  useEffect(() => watchMarks(editor), [editor]);
  useEffect(() => watchChecks(editor), [editor]);
  const commands = useMemo((): Command[] => {
    const toggle = () => editor.show({ panel: editor.state.panel ? undefined : { tab: "parameters" } });
    return [
      { id: "panel", label: "Show or hide the side panel", group: "View", icon: PanelRight, run: toggle },
      ...TABS.map(({ tab, label, icon }) => ({
        id: `panel-${tab}`,
        label: `Show ${label.toLowerCase()}`,
        group: "View",
        icon,
        run: () => editor.show({ panel: { tab } }),
      })),
    ];
  }, [editor]);
  useCommands(commands);

  // In a narrow window the panel is under the canvas.
  const aside = useRef<HTMLElement>(null);
  const shown = useRef(open);
  useLayoutEffect(() => {
    if (open && open !== shown.current) aside.current?.scrollIntoView({ block: "nearest" });
    shown.current = open;
  }, [open]);
  function toggleOpenTab(): void {
    const { top = 0, bottom = 0 } = aside.current?.getBoundingClientRect() ?? {};
    if (top > innerHeight / 2 && bottom > innerHeight + 1) aside.current?.scrollIntoView({ block: "nearest" });
    else close();
  }

  const close = () => editor.show({ panel: undefined });
  return (
    <Tabs.Root
      asChild
      value={open ?? ""}
      orientation="vertical"
      activationMode="manual"
      onValueChange={(tab) => editor.show({ panel: { tab } })}
    >
      <aside
        ref={aside}
        aria-label="Template"
        className="flex min-h-0 flex-none max-lg:scroll-mt-12 flex-col bg-surface max-lg:border-t lg:flex-row-reverse"
      >
        <Tabs.List aria-label="Parts of the template" className="flex flex-none gap-0.5 p-1 lg:flex-col lg:border-l">
          {TABS.map(({ tab, label, icon: Icon }) => (
            <Tabs.Trigger
              key={tab}
              value={tab}
              className="relative flex flex-col items-center gap-1 rounded-md py-2 font-medium text-[0.625rem]/3 text-faint -outline-offset-2 hover:bg-wash hover:text-ink aria-selected:bg-accent/10 aria-selected:text-accent max-lg:flex-1 lg:w-15"
              onMouseDown={(event) => {
                if (tab !== open) return;
                event.preventDefault();
                toggleOpenTab();
              }}
            >
              <Icon size={17} />
              {label}
              {tab === "problems" && <ProblemCount />}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {TABS.map(({ tab, label, Content, hasForm }) => (
          <Tabs.Content
            key={tab}
            value={tab}
            tabIndex={-1}
            className="min-h-0 flex-col outline-none data-[state=active]:flex max-lg:border-t lg:w-84 lg:border-l"
          >
            <div className="flex h-10 flex-none items-center justify-between border-b pr-1 pl-4">
              <h2 className="font-medium">{label}</h2>
              <IconButton label="Hide the side panel" icon={PanelRightClose} onClick={close} />
            </div>
            {isPainted && <Content />}
            {!hasForm && <FormStatus />}
            <RunSummary />
          </Tabs.Content>
        ))}
      </aside>
    </Tabs.Root>
  );
}

function ProblemCount() {
  const problems = useProblems();
  const faults = problems.filter(({ isUnfinished }) => !isUnfinished);
  if (problems.length === 0) return null;
  const tone = faults.some(({ severity }) => severity === "error")
    ? "bg-bad"
    : faults.length > 0
      ? "bg-warn"
      : "bg-faint";
  return (
    <span
      className={clsx(
        "absolute top-0.5 left-1/2 ml-1 min-w-4 rounded-full px-1 py-0.5 text-surface tabular-nums",
        tone,
      )}
    >
      {problems.length > 99 ? "99+" : problems.length}
    </span>
  );
}
