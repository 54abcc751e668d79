/** Names a working file by all that a browser knows of it. A second download's `name (1).json` is the same file. */
export function filePlace(fileName: string): string {
  return `web:${fileName.replace(/ ?\(\d+\)(?=(\.\w+)+$)/, "")}`;
}
