import { useQuery } from "@tanstack/react-query";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { KeyRound, Plus } from "lucide-react";
import { useState } from "react";
import { Button } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { SettingsSection } from "../settings/SettingsSection.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { NewTokenDialog } from "./NewTokenDialog.tsx";
import { TokenRow } from "./TokenRow.tsx";

/** The tokens of apps. With `?template=`, it opens on a new one for that template. */
export function TokensPage() {
  const { template } = useSearch({ from: "/app/settings/tokens" });
  const navigate = useNavigate();
  const [isCreating, setCreating] = useState(template !== undefined);
  const query = useQuery(useTRPC().tokens.list.queryOptions());
  const active = query.data?.filter(({ state }) => state === "active");
  const ended = query.data?.filter(({ state }) => state !== "active") ?? [];
  const close = () => {
    setCreating(false);
    if (template) void navigate({ to: "/settings/tokens", search: {}, replace: true });
  };
  return (
    <SettingsSection
      title="App tokens"
      lead="What your apps present to fetch and run approved templates."
      tools={
        <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
          New token
        </Button>
      }
    >
      {query.isPending && <Skeleton className="h-40" />}
      {!active && query.error && <ErrorState error={query.error} onRetry={query.refetch} />}
      {active?.length === 0 && (
        <div className="card">
          <EmptyState icon={KeyRound} title="No app has a token">
            Give each app its own. It sees only approved revisions and its own runs, and you can revoke it at any time.
          </EmptyState>
        </div>
      )}
      <ul aria-label="Active tokens" className="card divide-y empty:hidden">
        {active?.map((token) => (
          <TokenRow key={token.id} token={token} />
        ))}
      </ul>
      {ended.length > 0 && (
        <details className="mt-6">
          <summary className="w-fit cursor-pointer rounded-sm font-medium text-soft hover:text-ink">
            Expired and revoked ({ended.length})
          </summary>
          <ul aria-label="Ended tokens" className="card mt-3 divide-y">
            {ended.map((token) => (
              <TokenRow key={token.id} token={token} />
            ))}
          </ul>
        </details>
      )}
      {isCreating && <NewTokenDialog template={template} onClose={close} />}
    </SettingsSection>
  );
}
