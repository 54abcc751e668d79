import type { BackendView } from "@gesso/api";
import { Check, Pause, TriangleAlert, Unplug } from "lucide-react";
import { Badge } from "../design/Badge.tsx";

/** Whether a backend answers and takes runs. */
export function StateBadge({ backend: { health, isDraining, held, trouble } }: { backend: BackendView }) {
  const isAvoided = health.up && !isDraining && trouble !== null;
  return (
    <>
      {isDraining && (
        <Badge tone="warn" icon={Pause} title="It gets no new runs.">
          {held > 0 ? "Draining" : "Drained"}
        </Badge>
      )}
      {isAvoided ? (
        <Badge tone="warn" icon={TriangleAlert} title={trouble}>
          Avoided
        </Badge>
      ) : (
        <Badge tone={health.up ? "good" : "bad"} icon={health.up ? Check : Unplug}>
          {health.up ? "Online" : "Offline"}
        </Badge>
      )}
    </>
  );
}
