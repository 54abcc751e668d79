import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { createTar } from "nanotar";

/** A file or a folder of a Unity project. */
export interface Entry {
  /** From `Assets/`. */
  path: string;
  guid: string;
  meta: string;
  /** None for a folder. */
  file?: { bytes: Uint8Array; contentType: string; width?: number; height?: number };
}

/** A `.unitypackage`. It holds no time or owner, so the same entries give the same bytes. */
export function writePackage(entries: Entry[]): Promise<Uint8Array> {
  const members = entries.flatMap(({ path, guid, meta, file }) => [
    { name: `${guid}/` },
    ...(file ? [{ name: `${guid}/asset`, data: file.bytes }] : []),
    { name: `${guid}/asset.meta`, data: meta },
    { name: `${guid}/pathname`, data: path },
  ]);
  const tar = createTar(members, { attrs: { mtime: 0, uid: 0, gid: 0 } });
  // nanotar leaves out the two empty blocks that end an archive, when its last record happens to be full.
  return promisify(gzip)(Buffer.concat([tar, Buffer.alloc(1024)]));
}
