import { useState } from "react";
import { readFailure } from "../shell/read-failure.ts";
import { type ReadFile, readFile } from "./compare-files.ts";
import type { Era } from "./comparison.ts";

/** A file to compare. While it is being read, it has neither a result nor an error. */
export interface Slot {
  file: File;
  read?: ReadFile;
  error?: string;
}

/** The two files of a comparison, each read as soon as it is given. */
export function useFileSlots() {
  const [slots, setSlots] = useState<Partial<Record<Era, Slot>>>({});
  const [surplus, setSurplus] = useState(0);

  const put = async (era: Era, file: File) => {
    const pending = { file };
    setSlots((now) => ({ ...now, [era]: pending }));
    const done = await readFile(file).then(
      (read) => ({ file, read }),
      (error: unknown) => ({ file, error: readFailure(error).message }),
    );
    const settle = (slot: Slot | undefined) => (slot === pending ? done : slot);
    setSlots(({ before, after }) => ({ before: settle(before), after: settle(after) }));
  };

  return {
    slots,
    /** How many files were last given, if that was more than two. */
    surplus,
    /** Of two files the older is the earlier. One goes where it is told, or else where one is lacking. */
    take(files: File[], era: Era = slots.before && !slots.before.error ? "after" : "before") {
      setSurplus(files.length > 2 ? files.length : 0);
      const [first, second] = files.toSorted((a, b) => a.lastModified - b.lastModified);
      if (!first || files.length > 2) return;
      void put(second ? "before" : era, first);
      if (second) void put("after", second);
    },
    swap: () => setSlots(({ before, after }) => ({ before: after, after: before })),
    clear: () => setSlots({}),
  };
}
