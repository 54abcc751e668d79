import type { ReactNode } from "react";
import { Dialog } from "../../design/Dialog.tsx";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { KeyCaps } from "./KeyCaps.tsx";
import { keyCaps } from "./keys.ts";
import { listCommands } from "./list-commands.ts";

/** What is done, the key that is held or pressed, and what the mouse does. */
type Gesture = [what: string, keys: string, how?: string];

const GESTURES: Record<string, Gesture[]> = {
  "Getting about": [
    ["Pan", "", "drag the canvas"],
    ["Pan from anywhere", "Space", "drag"],
    ["Zoom", "", "wheel"],
    ["Add a node", "", "double-click the canvas"],
    ["Open a subgraph", "", "double-click it"],
    ["Menu", "", "right-click"],
    ["Next node, socket or widget", "Tab"],
  ],
  Nodes: [
    ["Select with a box", "Mod", "drag the canvas"],
    ["Add to the selection", "Shift", "click"],
    ["Duplicate", "Alt", "drag"],
    ["Snap to the grid", "Shift", "drag"],
    ["Nudge (further with Shift)", "", "arrow keys"],
    ["Rename", "", "double-click the title"],
    ["Resize", "", "drag the corner"],
    ["Move a group alone", "Mod", "drag"],
  ],
  Wires: [
    ["Add a node that fits", "", "drop on the canvas"],
    ["Pick a wire up", "", "drag its input"],
    ["Move an output's wires", "Shift", "drag"],
    ["Add a reroute", "Alt", "click a wire"],
    ["Branch from a reroute", "Alt", "drag it"],
    ["Wire the focused socket", "Enter"],
  ],
  Widgets: [
    ["Change a number", "", "drag sideways"],
    ["Step a number", "ArrowUp"],
    ["Weight a word", "Mod+ArrowUp"],
  ],
};

/** Every key and gesture of the editor. */
export function ShortcutSheet() {
  const editor = useEditor();
  const commands = useEditorState((state) => state.commands);
  return (
    <Dialog
      title="Shortcuts"
      description={`Most are the same as in ComfyUI. ${keyCaps("Mod+K").join("+")} lists every command.`}
      wide
      onClose={() => editor.show({ overlay: undefined })}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div tabIndex={0} className="grid gap-x-10 overflow-y-auto border-t px-5 pt-4 outline-none sm:grid-cols-2">
        <div>
          {listCommands(commands.filter(({ keys }) => keys?.length)).map(([heading, listed]) => (
            <Part key={heading} heading={heading}>
              {listed.map(({ id, label, keys = [] }) => (
                <Line key={id} gesture={[label, keys[0] ?? ""]} />
              ))}
            </Part>
          ))}
        </div>
        <div>
          {Object.entries(GESTURES).map(([heading, gestures]) => (
            <Part key={heading} heading={heading}>
              {gestures.map((gesture) => (
                <Line key={gesture[0]} gesture={gesture} />
              ))}
            </Part>
          ))}
        </div>
      </div>
    </Dialog>
  );
}

function Part({ heading, children }: { heading: string; children: ReactNode }) {
  return (
    <section className="pb-4">
      <h3 className="mb-1 font-medium text-faint text-xs">{heading}</h3>
      <dl>{children}</dl>
    </section>
  );
}

function Line({ gesture: [what, keys, how] }: { gesture: Gesture }) {
  return (
    <div className="flex min-h-6.5 items-center justify-between gap-3">
      <dt>{what}</dt>
      <dd className="flex flex-none items-center gap-1.5 text-soft text-xs">
        {keys && <KeyCaps keys={keys} />}
        {how}
      </dd>
    </div>
  );
}
