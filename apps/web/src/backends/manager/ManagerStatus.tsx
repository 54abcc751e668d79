import { useMutationState, useQueryClient } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { RotateCw } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { Notice } from "../../design/Notice.tsx";
import { ProgressBar } from "../../design/ProgressBar.tsx";
import { useTRPC } from "../../shell/api.ts";
import { RestartDialog } from "./RestartDialog.tsx";
import { useManager } from "./use-manager.ts";

// An outage later than this is not our restart.
const LONGEST_START_MS = 600_000;

/** Follows an install or a restart, and has the page look again when either ends. */
export function ManagerStatus({ backend, className }: { backend: string; className?: string }) {
  const { backends } = useTRPC();
  const queryClient = useQueryClient();
  const { manager } = useManager(backend, { watch: true });
  const [isAsking, setAsking] = useState(false);
  const installedAt = useLastDone(backends.install.mutationKey(), backend);
  const restartedAt = useLastDone(backends.restart.mutationKey(), backend);

  const rest = manager && (manager.state === "idle" ? `${installedAt} ${restartedAt}` : manager.state);
  const seen = useRef(rest);
  useEffect(() => {
    if (seen.current && seen.current !== rest) void queryClient.invalidateQueries();
    seen.current = rest;
  }, [rest, queryClient]);

  const log = (
    <Link to="/backends/$name" params={{ name: backend }} search={{ tab: "log" }} className="link">
      its log
    </Link>
  );
  if (manager?.state === "busy") {
    const { done, total } = manager;
    return (
      <Notice tone="info" title="Manager is installing" className={className}>
        <p className="mb-2">
          {total > 1 && `${done} of ${total} done. `}You can follow it in {log}.
        </p>
        <ProgressBar label="Installing" fraction={done > 0 ? done / total : undefined} />
      </Notice>
    );
  }
  if (manager?.state === "down" && Date.now() - restartedAt < LONGEST_START_MS) {
    return (
      <Notice tone="info" title="Waiting for ComfyUI to come back" className={className}>
        <p className="mb-2">With new packs, a start can take a few minutes.</p>
        <ProgressBar label="Restarting" />
      </Notice>
    );
  }
  if (manager?.state !== "idle" || installedAt <= restartedAt) return null;
  return (
    <Notice tone={manager.failures.length > 0 ? "warn" : "info"} title="Manager has finished" className={className}>
      {manager.failures.length > 0 && <p className="mb-2">Not all of it worked. {manager.failures.join("\n")}</p>}
      <p className="mb-2">A new pack loads after a restart. If anything is still missing then, {log} says why.</p>
      <Button size="sm" icon={RotateCw} onClick={() => setAsking(true)}>
        Restart ComfyUI
      </Button>
      {isAsking && <RestartDialog name={backend} onClose={() => setAsking(false)} />}
    </Notice>
  );
}

/** When this browser last asked something of a backend with success, or 0. */
function useLastDone(mutationKey: readonly unknown[], backend: string): number {
  const times = useMutationState({
    filters: { mutationKey, status: "success" },
    select: ({ state }) => ((state.variables as { name: string }).name === backend ? state.submittedAt : 0),
  });
  return Math.max(0, ...times);
}
