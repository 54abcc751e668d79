import type { Inputs, Param } from "@gesso/templates";
import { heldFile } from "@gesso/templates/edit";
import { useTRPCClient } from "../../shell/api.ts";
import { meaningOf } from "../check/meaning.ts";
import { useEditor } from "../store/use-editor.ts";

/** A function that gives the ids of uploads of the files which some parameters' nodes hold. It rejects as the server does. */
export function useHeldFiles(): (isWanted: (param: Param) => boolean) => Promise<Inputs> {
  const [editor, client] = [useEditor(), useTRPCClient()];
  return async (isWanted) => {
    const { template, backend } = editor.state;
    const { places } = meaningOf(editor).getState();
    const files = template.params.filter(isWanted).map(async (param) => {
      const value = heldFile(places, param);
      if (value === undefined || !backend) return [];
      const { id } = await client.backends.keepFile.mutate({ name: backend.name, value });
      return [[param.name, id] as const];
    });
    return Object.fromEntries((await Promise.all(files)).flat());
  };
}
