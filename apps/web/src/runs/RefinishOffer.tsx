import { useMutation, useQuery } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { WandSparkles } from "lucide-react";
import { Button } from "../design/Button.tsx";
import { FieldError } from "../design/Field.tsx";
import { Section } from "../design/Section.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import type { RunDetail } from "./run.ts";

/** Offers to take an ended run's pictures through the pipelines and gates of a revision that is approved now, if that is another. */
export function RefinishOffer({ run }: { run: RunDetail }) {
  const [trpc, navigate] = [useTRPC(), useNavigate()];
  const { data: current } = useQuery(trpc.registry.get.queryOptions({ id: run.template, prefer: "approved" }));
  const refinish = useMutation(
    trpc.assets.refinish.mutationOptions({ onSuccess: ({ id }) => navigate({ to: "/runs/$id", params: { id } }) }),
  );
  const hasPictures = [...run.sources, ...run.outputs].some(({ width }) => width !== null);
  const finishes = current?.outputs.some(({ pipeline, gates }) => pipeline ?? gates);
  if (!current?.version || current.revision === run.revision || !finishes || !hasPictures) return null;
  return (
    <Section title="Another pipeline">
      <p className="mb-2.5 text-soft text-xs">
        These pictures can go through the pipeline and gates of {current.version}, with no GPU.
      </p>
      <Button
        size="sm"
        icon={WandSparkles}
        busy={refinish.isPending}
        onClick={() => refinish.mutate({ id: run.id, ref: current.version })}
      >
        Finish again with {current.version}
      </Button>
      {refinish.error && <FieldError id="refinish-refusal">{readFailure(refinish.error).message}</FieldError>}
    </Section>
  );
}
