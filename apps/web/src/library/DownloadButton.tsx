import { Download } from "lucide-react";
import { buttonClass, IconButton } from "../design/Button.tsx";
import { formatBytes } from "../design/format.ts";
import { Menu, MenuItem } from "../design/Menu.tsx";
import type { Made } from "../runs/group-results.ts";
import type { RunOutput } from "../runs/run.ts";

/** Saves a result. A sprite sheet offers each of its files. */
export function DownloadButton({ made: { file, parts } }: { made: Made }) {
  if (parts.length === 0) {
    return (
      <a
        href={file.url}
        download={file.filename}
        aria-label={`Download ${file.filename}`}
        title="Download"
        className={buttonClass({ variant: "ghost", size: "icon" })}
      >
        <Download size={15} />
      </a>
    );
  }
  return (
    <Menu trigger={<IconButton label="Download" icon={Download} />}>
      {[file, ...parts].map((each) => (
        <MenuItem key={each.url} hint={formatBytes(each.size)} onSelect={() => save(each)}>
          {each.filename}
        </MenuItem>
      ))}
    </Menu>
  );
}

function save({ url, filename }: RunOutput): void {
  Object.assign(document.createElement("a"), { href: url, download: filename }).click();
}
