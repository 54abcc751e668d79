import type { Point } from "@gesso/graph-core/edit";
import { Palette } from "lucide-react";
import { Toolbar as Bar } from "radix-ui";
import { type MouseEvent, useState } from "react";
import { IconButton } from "../../design/Button.tsx";
import { countOf } from "../store/editor.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { commandLabel } from "./command-label.ts";
import { keyCaps } from "./keys.ts";
import { FloatingMenu } from "./menu/FloatingMenu.tsx";
import { colorItems } from "./menu/menu-for.ts";
import { isEnabled } from "./use-keyboard.ts";

const BAR = "card flex flex-wrap items-center rounded-lg border-edge p-0.5 shadow-float";
const RULE = "mx-0.5 h-4 border-l";

/** The commonest commands as buttons, and those for the selection while there is one. */
export function Toolbar() {
  const hasSelection = useEditorState(({ selection }) => countOf(selection) > 0);
  const isPaintable = useEditorState(({ selection }) => countOf(selection) > selection.reroutes.length);
  return (
    <div className="pointer-events-none! flex flex-wrap gap-2 *:pointer-events-auto">
      <Bar.Root aria-label="Editing" className={BAR}>
        <Tool id="add" />
        <Bar.Separator className={RULE} />
        <Tool id="undo" />
        <Tool id="redo" />
        <Bar.Separator className={RULE} />
        <Tool id="tidy" />
        <Tool id="find" />
        <Tool id="palette" />
        <Tool id="shortcuts" />
      </Bar.Root>
      {hasSelection && (
        <Bar.Root aria-label="Selection" className={BAR}>
          {["bypass", "mute", "collapse"].map((id) => (
            <Tool key={id} id={id} isOptional />
          ))}
          {isPaintable && <ColorTool />}
          {["group", "makeSubgraph", "enter", "unpack", "duplicate", "delete"].map((id) => (
            <Tool key={id} id={id} isOptional />
          ))}
        </Bar.Root>
      )}
    </div>
  );
}

/** `isOptional` hides it while it cannot be used. */
function Tool({ id, isOptional }: { id: string; isOptional?: boolean }) {
  const editor = useEditor();
  const command = useEditorState(({ commands }) => commands.find((own) => own.id === id));
  const isOn = useEditorState((state) => command !== undefined && isEnabled(command, state));
  const label = useEditorState(() => (command ? commandLabel(editor, command) : ""));
  if (!command?.icon || (isOptional && !isOn)) return null;
  const [keys] = command.keys ?? [];
  const run = (event: MouseEvent) => {
    // After a click the keys are the canvas's again. Whoever came by the keyboard stays in the bar.
    if (event.detail > 0) editor.stage?.focus();
    if (isOn) command.run();
  };
  return (
    <Bar.Button asChild>
      <IconButton
        label={label}
        title={keys ? `${label} (${keyCaps(keys).join("+")})` : label}
        icon={command.icon}
        aria-disabled={!isOn}
        onClick={run}
        className="aria-disabled:opacity-40"
      />
    </Bar.Button>
  );
}

function ColorTool() {
  const editor = useEditor();
  const [screen, setScreen] = useState<Point>();
  const open = ({ currentTarget }: MouseEvent) => {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    setScreen({ x: left - 4, y: bottom + 8 });
  };
  return (
    <>
      <Bar.Button asChild>
        <IconButton label="Colour" icon={Palette} aria-haspopup="menu" onClick={open} />
      </Bar.Button>
      {screen && (
        <FloatingMenu
          label="Colours"
          screen={screen}
          sections={[colorItems(editor)]}
          onClose={() => setScreen(undefined)}
        />
      )}
    </>
  );
}
