import type { Remedy } from "@gesso/api";
import { Download } from "lucide-react";
import { useState } from "react";
import { Button } from "../../design/Button.tsx";
import { CopyButton } from "../../design/CopyButton.tsx";
import { InstallDialog } from "./InstallDialog.tsx";
import { useManager } from "./use-manager.ts";

/** The command that gets a backend what it lacks and, for an admin where there is a Manager, the button that does. */
export function RemedyLine({ backend, remedy: { command, note, install } }: { backend: string; remedy: Remedy }) {
  const { isPresent } = useManager(backend);
  const [isAsking, setAsking] = useState(false);
  return (
    <div className="mt-1.5 mb-1 space-y-1.5">
      {command && (
        <div className="flex items-start rounded-md bg-sunken pl-2.5">
          <code className="wrap-anywhere min-w-0 flex-1 whitespace-pre-wrap py-1.5 text-[11.5px]/5 text-soft">
            {command}
          </code>
          <CopyButton text={command} label="Copy the command" />
        </div>
      )}
      {note && <p className="text-faint text-xs">{note}</p>}
      {install && isPresent && (
        <Button size="sm" icon={Download} onClick={() => setAsking(true)}>
          Install with Manager
        </Button>
      )}
      {install && isAsking && <InstallDialog backend={backend} item={install} onClose={() => setAsking(false)} />}
    </div>
  );
}
