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
    <div className="mt-1.5 mb-1 flex flex-wrap items-start gap-1.5">
      {command && (
        <div className="flex min-w-0 grow basis-80 items-start rounded-md bg-sunken pl-2.5">
          <code className="wrap-anywhere min-w-0 flex-1 whitespace-pre-wrap py-1.5 text-[11.5px]/5 text-soft">
            {withWholeOptions(command)}
          </code>
          <CopyButton text={command} label="Copy the command" />
        </div>
      )}
      {note && <p className="order-last w-full text-faint text-xs">{note}</p>}
      {install && isPresent && (
        <Button icon={Download} title="With ComfyUI-Manager" onClick={() => setAsking(true)}>
          Install
        </Button>
      )}
      {install && isAsking && <InstallDialog backend={backend} item={install} onClose={() => setAsking(false)} />}
    </div>
  );
}

/** A line would otherwise break after an option's dashes. */
function withWholeOptions(command: string) {
  return [...command.split(/((?<= )--[a-z-]+(?= ))/).entries()].map(([index, part]) => (
    <span key={index} className={index % 2 ? "whitespace-nowrap" : undefined}>
      {part}
    </span>
  ));
}
