import { EXPORT_TITLES } from "@gesso/templates";
import { ChevronRight, File, Folder } from "lucide-react";
import { formatBytes, plural } from "../../design/format.ts";

/** A file in an engine's folder. `filename` is its path. Without a URL it is only listed. */
export interface ExportFile {
  filename: string;
  url?: string;
  size: number;
  width: number | null;
  height: number | null;
}

const TITLES = new Map(Object.entries(EXPORT_TITLES));
const ROW = "flex min-h-7 items-center gap-1.5 rounded-md px-1 -outline-offset-2";
const NOTE = "ml-auto flex-none pl-2 text-faint text-xs tabular-nums";

/** Files as the folders that they are in. The top ones start closed, and open with all that they hold. */
export function ExportTree({ files, depth = 0 }: { files: ExportFile[]; depth?: number }) {
  const partsOf = ({ filename }: ExportFile) => filename.split("/").slice(depth);
  const names = [...new Set(files.map((file) => partsOf(file)[0] ?? ""))];
  return (
    <ul className={depth > 0 ? "ml-2.5 border-l pl-1.5" : "-mx-1"}>
      {names.map((name) => {
        const inside = files.filter((file) => partsOf(file)[0] === name);
        const [only, second] = inside;
        if (only && !second && (depth > 0 || partsOf(only).length === 1))
          return <FileRow key={name} file={only} path={partsOf(only).join("/")} />;
        return (
          <li key={name}>
            <details open={depth > 0} className="[&[open]>summary>:first-child]:rotate-90">
              <summary className={`${ROW} list-none hover:bg-wash`}>
                <ChevronRight size={13} className="text-faint" />
                <Folder size={14} className="text-faint" />
                <span className="truncate font-medium">{(depth === 0 && TITLES.get(name)) || name}</span>
                <span className={NOTE}>{plural(inside.length, "file")}</span>
              </summary>
              <ExportTree files={inside} depth={depth + 1} />
            </details>
          </li>
        );
      })}
    </ul>
  );
}

function FileRow({ file: { url, size, width, height }, path }: { file: ExportFile; path: string }) {
  return (
    <li>
      <a href={url} download={path.split("/").at(-1)} title={path} className={`${ROW} text-xs [[href]]:hover:bg-wash`}>
        <File size={13} className="text-faint" />
        <span className="truncate">{path}</span>
        <span className={NOTE}>{width ? `${width} × ${height}` : formatBytes(size)}</span>
      </a>
    </li>
  );
}
