import { useState } from "react";

/** A key for each name that outlasts a rename, so that the field being typed in keeps the focus. */
export function useStableKeys(names: string[]): number[] {
  const [known, setKnown] = useState({ names, keys: names.map((_, at) => at), next: names.length });
  if (known.names.length === names.length && known.names.every((name, at) => name === names[at])) return known.keys;
  let { next } = known;
  const keys = names.map((name, at) => {
    const isRenamed = known.names.length === names.length && !names.includes(known.names[at] ?? name);
    return known.keys[known.names.indexOf(name)] ?? (isRenamed ? known.keys[at] : undefined) ?? next++;
  });
  setKnown({ names, keys, next });
  return keys;
}
