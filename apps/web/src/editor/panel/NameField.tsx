import { rename } from "@gesso/templates/edit";
import { useEditor } from "../store/use-editor.ts";
import { LiveField } from "./LiveField.tsx";

interface NameFieldProps {
  part: Parameters<typeof rename>[1];
  name: string;
  className?: string;
}

/** The name of the item that is open. What uses the name follows it. */
export function NameField({ part, name, className = "col-span-6" }: NameFieldProps) {
  const editor = useEditor();
  return (
    <LiveField
      label="Name"
      value={name}
      isCode={part === "params" || part === "outputs"}
      className={className}
      write={(to, template) => rename(template, part, { from: name, to })}
      onWritten={(item) => editor.show({ panel: editor.state.panel && { ...editor.state.panel, item } })}
    />
  );
}
