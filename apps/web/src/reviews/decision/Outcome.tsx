import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Undo2 } from "lucide-react";
import { useState } from "react";
import { useMe } from "../../access/use-me.ts";
import { Button, buttonClass } from "../../design/Button.tsx";
import { useWithdrawals } from "../../registry/use-withdrawals.ts";
import { useTRPC } from "../../shell/api.ts";
import { useReview } from "../page/use-review.ts";
import { RollBackDialog } from "../RollBackDialog.tsx";
import { STATE_LOOKS } from "../review-looks.ts";

/** What became of a review that has ended, whether apps still get it, and the way back. */
export function Outcome() {
  const { state, version, target, template, seen, canRollBack } = useReview().review;
  const { id } = template;
  const approved = useQuery(useTRPC().registry.get.queryOptions({ id })).data?.approved;
  const [isRollingBack, setRollingBack] = useState(false);
  const { can } = useMe();
  const { icon: Icon, color } = STATE_LOOKS[state];
  const isMerged = state === "merged";
  const withdrawal = useWithdrawals(id).find(seen.after);
  const stands =
    approved?.revision === seen.after
      ? "It is the approved revision."
      : `${approved?.version} has since taken its place.`;
  const now = withdrawal ? `${withdrawal.by} has since withdrawn it: ${withdrawal.reason}` : stands;
  return (
    <section aria-label="Outcome" className={`px-4 py-3 ${isMerged ? "bg-accent/5" : "bg-wash/50"}`}>
      <h2 className="wrap-anywhere flex items-center gap-2 font-semibold">
        <Icon size={15} className={color} />
        {version ? `Approved as ${version}` : isMerged ? `Merged${target ? ` into ${target}` : ""}` : "Closed"}
      </h2>
      <p role="status" className="wrap-anywhere mt-0.5 line-clamp-6 min-h-5 pl-5.75 text-soft">
        {version ? approved && now : isMerged ? "It approved nothing." : "Nothing was merged or approved."}
      </p>
      {isMerged && (
        <div className="mt-2.5 mb-1 flex flex-wrap gap-2 pl-5.75">
          <Link to="/templates/$id" params={{ id }} search={{ ref: version ?? seen.after }} className={buttonClass()}>
            See the template
          </Link>
          {canRollBack && can("reviewer") && (
            <Button icon={Undo2} onClick={() => setRollingBack(true)}>
              Roll back…
            </Button>
          )}
        </div>
      )}
      {isRollingBack && <RollBackDialog id={id} onClose={() => setRollingBack(false)} />}
    </section>
  );
}
