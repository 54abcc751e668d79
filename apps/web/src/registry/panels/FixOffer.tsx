import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { Wrench } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { plural } from "../../design/format.ts";
import { Notice } from "../../design/Notice.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { FixNotice } from "../FixNotice.tsx";
import type { TemplateView } from "../template-view.ts";

/** Offers to commit the certain fixes as a new revision. Only the head of a branch can be built on. */
export function FixOffer({ template }: { template: TemplateView }) {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const navigate = useNavigate();
  const { id, revision, ref, refs } = template;
  const heads = refs.filter((other) => other.kind === "branch" && other.revision === revision).map(({ name }) => name);
  const branch = [ref, "main", ...heads].find((name) => heads.includes(name));
  const fixes = useQuery(trpc.registry.fixes.queryOptions({ id, ref: revision }, { enabled: branch !== undefined }));
  const fix = useMutation(
    trpc.registry.fix.mutationOptions({
      onSuccess: async () => {
        await queryClient.invalidateQueries(trpc.registry.pathFilter());
        if (ref !== branch) await navigate({ to: "/templates/$id", params: { id }, search: { ref: branch } });
      },
    }),
  );
  if (branch === undefined || !fixes.data?.length) return null;
  return (
    <>
      <FixNotice
        title={`Gesso can fix ${plural(fixes.data.length, "problem")}`}
        fixes={fixes.data}
        action={
          <Button
            size="sm"
            icon={Wrench}
            busy={fix.isPending}
            onClick={() => fix.mutate({ id, branch, head: revision })}
          >
            Fix in a new revision
          </Button>
        }
      />
      {fix.error && <Notice tone="bad">{readFailure(fix.error).message}</Notice>}
    </>
  );
}
