import type { Json } from "@gesso/graph-core";
import type { Output } from "@gesso/templates";
import { type SettingPath, setFinishing } from "@gesso/templates/edit";
import { useAttempt } from "../panel/use-attempt.ts";

/** Changes an output's pipeline or gates in the draft, and holds the reason for a refusal. */
export function useSetFinishing({ name }: Pick<Output, "name">) {
  const { error, attempt, setError } = useAttempt();
  const set = (path: SettingPath, value: Json | undefined) =>
    attempt(`Change the pipeline of ${name}`, (template) => setFinishing(template, name, { path, value }));
  return { error, set, setError };
}
