import { useMutation, useQueryClient } from "@tanstack/react-query";
import clsx from "clsx";
import { Ban, CircleDashed, Clock, KeyRound } from "lucide-react";
import { useState } from "react";
import { Age } from "../design/Age.tsx";
import { Badge } from "../design/Badge.tsx";
import { Button } from "../design/Button.tsx";
import { ConfirmDialog } from "../design/ConfirmDialog.tsx";
import { type Answers, useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";

type Token = Answers["tokens"]["list"][number];

const SOON_MS = 7 * 86_400_000;

/** One token: what it reaches, when it was last used, and when it ends. */
export function TokenRow({ token }: { token: Token }) {
  const { name, ending, scope, templates, unapproved, state, createdBy, createdAt, lastUsedAt } = token;
  const [isRevoking, setRevoking] = useState(false);
  const end = token.revokedAt ?? token.expiresAt;
  const endsSoon = state === "active" && end !== null && Date.parse(end) - Date.now() < SOON_MS;
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-3 px-4 py-3">
      <span className="grid size-9 flex-none place-items-center rounded-lg bg-wash text-soft max-lg:hidden">
        <KeyRound size={16} />
      </span>
      <div className="min-w-0 flex-1 basis-64">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <h2 className="wrap-anywhere font-semibold" title={`Made by ${createdBy}, ${day(createdAt)}`}>
            {name}
          </h2>
          <code className="text-faint text-xs">…{ending}</code>
          {unapproved && (
            <Badge tone="warn" icon={CircleDashed}>
              Sees unapproved
            </Badge>
          )}
        </div>
        <p title={templates?.join(", ")} className="wrap-anywhere mt-0.5 line-clamp-2 text-soft">
          {scope === "run" ? "Fetches and runs " : "Fetches "}
          {templates ? <code className="text-xs">{templates.join(", ")}</code> : "every template"}
        </p>
      </div>
      <dl className="grid grid-cols-[6rem_6rem] gap-x-3 max-sm:flex-1">
        <div>
          <dt className="text-faint text-xs">Last used</dt>
          <dd>{lastUsedAt ? <Age at={lastUsedAt} /> : "Never"}</dd>
        </div>
        <div>
          <dt className="text-faint text-xs">{endsSoon ? "Expires soon" : state === "active" ? "Expires" : "Ended"}</dt>
          <dd className={clsx("whitespace-nowrap", endsSoon && "font-medium text-warn")}>{end ? day(end) : "Never"}</dd>
        </div>
      </dl>
      <div className="flex w-20 justify-end">
        {state === "active" ? (
          <Button size="sm" aria-label={`Revoke ${name}`} onClick={() => setRevoking(true)}>
            Revoke
          </Button>
        ) : (
          <Badge icon={state === "revoked" ? Ban : Clock}>{state === "revoked" ? "Revoked" : "Expired"}</Badge>
        )}
      </div>
      {isRevoking && <RevokeDialog token={token} onClose={() => setRevoking(false)} />}
    </li>
  );
}

function RevokeDialog({ token: { id, name }, onClose }: { token: Token; onClose: () => void }) {
  const { tokens } = useTRPC();
  const queryClient = useQueryClient();
  const revoke = useMutation(
    tokens.revoke.mutationOptions({ onSuccess: () => queryClient.invalidateQueries(tokens.pathFilter()) }),
  );
  return (
    <ConfirmDialog
      danger
      title={`Revoke ${name}?`}
      description="The app is refused from its next request, and its queued runs are canceled. This cannot be undone."
      confirm="Revoke"
      busy={revoke.isPending}
      error={revoke.error ? readFailure(revoke.error).message : undefined}
      onConfirm={() => revoke.mutate({ id })}
      onClose={onClose}
    />
  );
}

function day(iso: string): string {
  return new Date(iso).toLocaleDateString(undefined, { dateStyle: "medium" });
}
