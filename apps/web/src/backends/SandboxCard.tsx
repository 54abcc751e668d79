import { FlaskConical } from "lucide-react";
import { Badge } from "../design/Badge.tsx";

/** Explains the built-in stand-in for ComfyUI. */
export function SandboxCard({ inUse }: { inUse: boolean }) {
  return (
    <article aria-label="Sandbox" className="space-y-3 rounded-xl border border-edge border-dashed p-4 sm:p-5">
      <div className="flex items-center gap-3">
        <span className="grid size-9 flex-none place-items-center rounded-lg bg-warn/10 text-warn">
          <FlaskConical size={17} />
        </span>
        <div className="flex-1">
          <h2 className="font-semibold text-base/5">Sandbox</h2>
          <p className="text-faint text-xs">Built in, and needs no GPU</p>
        </div>
        <Badge tone={inUse ? "warn" : "neutral"}>{inUse ? "In use" : "On request"}</Badge>
      </div>
      <p className="text-soft">
        The sandbox checks a workflow as ComfyUI would, then draws a placeholder of the right size in place of a real
        picture.{" "}
        {inUse
          ? "Runs go to it until a ComfyUI is connected."
          : "Runs go to it only when you choose it by name, and never because a backend is down."}
      </p>
    </article>
  );
}
