import { useQuery } from "@tanstack/react-query";
import { GitBranchPlus } from "lucide-react";
import { useState } from "react";
import { Only } from "../access/Only.tsx";
import { Button } from "../design/Button.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import type { TemplateView } from "../registry/template-view.ts";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { BranchRow } from "./BranchRow.tsx";
import { NewBranchDialog } from "./NewBranchDialog.tsx";

/** A template's branches, and how far each is from the default one. */
export function BranchList({ template }: { template: TemplateView }) {
  const [isCreating, setCreating] = useState(false);
  const query = useQuery(useTRPC().history.branches.queryOptions({ id: template.id }));
  if (query.isPending) return <Skeleton count={2} className="h-20" />;
  if (!query.data) return <ErrorState error={query.error} onRetry={query.refetch} />;
  const { against, branches } = query.data;
  return (
    <>
      <ul aria-label="Branches" className="divide-y rounded-lg border">
        {branches.map((branch) => (
          <BranchRow key={branch.name} template={template} branch={branch} trunk={against} />
        ))}
      </ul>
      <Only least="author">
        {branches.length === 1 && (
          <p className="text-faint text-xs">
            Try an idea on a branch of its own, and merge it into {against} when it works.
          </p>
        )}
        <Button icon={GitBranchPlus} onClick={() => setCreating(true)}>
          New branch
        </Button>
      </Only>
      {isCreating && <NewBranchDialog template={template} from={template.ref} onClose={() => setCreating(false)} />}
    </>
  );
}
