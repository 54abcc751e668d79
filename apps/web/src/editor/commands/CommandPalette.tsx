import fuzzysort from "fuzzysort";
import { useState } from "react";
import type { Command } from "../store/state.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { commandLabel } from "./command-label.ts";
import { Finder } from "./Finder.tsx";
import { KeyCaps } from "./KeyCaps.tsx";
import { listCommands } from "./list-commands.ts";
import { isEnabled } from "./use-keyboard.ts";

/** Every command that can be run now, by name. */
export function CommandPalette() {
  const editor = useEditor();
  const commands = useEditorState((state) => state.commands);
  const [query, setQuery] = useState("");
  const offered = commands.filter(
    (command) => command.group && command.id !== "palette" && isEnabled(command, editor.state),
  );
  const rowOf = (command: Command) => ({
    key: command.id,
    choose: command.run,
    content: (
      <>
        <span className="w-4 flex-none text-faint">{command.icon && <command.icon size={15} />}</span>
        <span className="flex-1 truncate">{commandLabel(editor, command)}</span>
        {command.keys?.[0] && <KeyCaps keys={command.keys[0]} />}
      </>
    ),
  });
  const named = offered.map((command) => ({ command, label: commandLabel(editor, command), group: command.group }));
  const sections = query.trim()
    ? [
        {
          rows: fuzzysort
            .go(query, named, { keys: ["label", "group"], threshold: 0.3 })
            .map(({ obj }) => rowOf(obj.command)),
        },
      ]
    : listCommands(offered).map(([heading, listed]) => ({ heading, rows: listed.map(rowOf) }));
  return (
    <Finder
      label="Command palette"
      placeholder="Type a command"
      query={query}
      onQuery={setQuery}
      sections={sections}
      empty="No command matches. Some are offered only while something is selected."
    />
  );
}
