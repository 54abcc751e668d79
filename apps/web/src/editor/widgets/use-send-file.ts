import { getOwn } from "@gesso/graph-core";
import { formatPath } from "../../graph/scope.ts";
import { useTRPCClient } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { uploadFile } from "../../shell/upload-file.ts";
import { useEditor } from "../store/use-editor.ts";

/** A function that puts a file in the backend's input folder, and its name in a node's widget. */
export function useSendFile(): (file: File, to: { node: string; input: string }) => Promise<void> {
  const editor = useEditor();
  const client = useTRPCClient();
  return async (file, { node, input }) => {
    const { backend, path } = editor.state;
    if (!backend)
      return editor.notify("error", "There is no backend to send the file to yet. Choose one, then try again.");
    editor.notify("info", `Sending ${file.name} to ${backend.name}…`);
    try {
      const { id } = await uploadFile(file);
      const { value } = await client.backends.sendFile.mutate({ name: backend.name, upload: id });
      if (formatPath(editor.state.path) !== formatPath(path) || !getOwn(editor.canvas.nodes, node)) {
        return editor.notify(
          "warning",
          `${file.name} is on ${backend.name} as ${value}, but its node is no longer open.`,
        );
      }
      editor.show({ notice: undefined });
      editor.apply({ type: "set", node, input, value });
    } catch (error) {
      editor.notify("error", readFailure(error).message);
    }
  };
}
