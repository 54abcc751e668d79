import type { LocalFile } from "../backend.ts";

/** Lets sends of one name that overlap in time share one upload. */
export function shareSends(send: (file: LocalFile) => Promise<string>): (file: LocalFile) => Promise<string> {
  const underWay = new Map<string, Promise<string>>();
  return (file) => {
    const sending = underWay.get(file.name) ?? send(file).finally(() => underWay.delete(file.name));
    underWay.set(file.name, sending);
    return sending;
  };
}
