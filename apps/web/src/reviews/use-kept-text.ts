import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";
import { useMe } from "../access/use-me.ts";

const useTexts = create(
  persist<Record<string, string | undefined>>(() => ({}), {
    name: "gesso.unsent",
    storage: createJSONStorage(() => sessionStorage),
  }),
);

/** Text that was typed and not yet sent. It outlasts its field, a reload and a lapsed sign-in, until it is set to undefined. */
export function useKeptText(name: string): [string | undefined, (text: string | undefined) => void] {
  const key = `${useMe().id} ${name}`;
  return [useTexts((texts) => texts[key]), (text) => useTexts.setState({ [key]: text })];
}
