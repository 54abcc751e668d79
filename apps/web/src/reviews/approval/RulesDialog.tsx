import type { Rules } from "@gesso/api";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useMe } from "../../access/use-me.ts";
import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Field } from "../../design/Field.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Select } from "../../design/Select.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { Checkbox } from "../Checkbox.tsx";
import { CHECK_TITLES } from "../review-looks.ts";
import { useReviewAction } from "../use-review-action.ts";

const COUNTS = Array.from({ length: 11 }, (_, count) => count);

/** What it takes to approve a revision of a template. Only an admin can change it. */
export function RulesDialog({ id, onClose }: { id: string; onClose: () => void }) {
  const { data, error, refetch } = useQuery(useTRPC().reviews.rules.queryOptions({ id }));
  const isAdmin = useMe().can("admin");
  const who = isAdmin ? "A change goes into the audit log." : "Only an admin can change them.";
  return (
    <Dialog title="Review rules" description={`What it takes to approve ${id}. ${who}`} onClose={onClose}>
      {data ? (
        <RulesForm id={id} {...data} isAdmin={isAdmin} onClose={onClose} />
      ) : error ? (
        <ErrorState error={error} onRetry={refetch} />
      ) : (
        <Skeleton className="mx-5 mb-5 h-80" />
      )}
    </Dialog>
  );
}

function RulesForm(props: { id: string; rules: Rules; reviewers: number; isAdmin: boolean; onClose: () => void }) {
  const { id, rules, reviewers, isAdmin, onClose } = props;
  const [changed, setChanged] = useState<Partial<Rules>>({});
  const [labels, setLabels] = useState<string>();
  const { approvals, authorsCount, checks } = { ...rules, ...changed };
  const change = (more: Partial<Rules>) => setChanged({ ...changed, ...more });
  const save = useReviewAction(({ reviews }) => {
    const protectedLabels = labels?.split(/[\s,]+/).filter(Boolean);
    return reviews.setRules.mutate({ id, rules: { ...changed, protectedLabels } });
  }, onClose);
  const pool = reviewers === 1 ? "One person" : `${reviewers} people`;
  return (
    <form
      className="flex min-h-0 flex-col"
      onSubmit={(event) => {
        event.preventDefault();
        save.run();
      }}
    >
      <div className="overflow-y-auto px-5 pb-5">
        <fieldset disabled={!isAdmin} className="min-w-0 space-y-4">
          <div className="space-y-2">
            <Field label="Approvals needed" aside={`${pool} can review`}>
              {(control) => (
                <Select {...control} value={approvals} onChange={(e) => change({ approvals: Number(e.target.value) })}>
                  {COUNTS.map((count) => (
                    <option key={count} value={count}>
                      {count || "None: a reviewer can approve directly"}
                    </option>
                  ))}
                </Select>
              )}
            </Field>
            <Checkbox checked={authorsCount} onChange={(isOn) => change({ authorsCount: isOn })}>
              Authors can approve their own change
            </Checkbox>
            {approvals > reviewers - Number(!authorsCount) && approvals > 0 && (
              <Notice tone="warn">
                {approvals > reviewers ? "Nothing" : "A reviewer's own change"} could{" "}
                {approvals > reviewers ? "" : "not "}
                be approved until more people can review.
              </Notice>
            )}
          </div>
          <fieldset>
            <legend className="mb-1 font-medium">Checks that must pass</legend>
            {(Object.keys(CHECK_TITLES) as Rules["checks"]).map((name) => (
              <Checkbox
                key={name}
                checked={checks.includes(name)}
                onChange={(isOn) => change({ checks: isOn ? [...checks, name] : checks.filter((it) => it !== name) })}
              >
                {CHECK_TITLES[name]}
              </Checkbox>
            ))}
          </fieldset>
          <Field
            label="Protected labels"
            help="Only a reviewer can move these, and only to an approved version. Separate them with commas."
          >
            {(control) => (
              <input
                {...control}
                autoComplete="off"
                autoCapitalize="off"
                placeholder="None besides approved"
                className="control"
                value={labels ?? rules.protectedLabels.join(", ")}
                onChange={({ target }) => setLabels(target.value)}
              />
            )}
          </Field>
          {save.error && <Notice tone="bad">{save.error}</Notice>}
        </fieldset>
      </div>
      <DialogActions>
        <Button onClick={onClose}>{isAdmin ? "Cancel" : "Done"}</Button>
        {isAdmin && (
          <Button type="submit" variant="primary" busy={save.busy}>
            Save rules
          </Button>
        )}
      </DialogActions>
    </form>
  );
}
