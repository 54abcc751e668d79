import { type DependencyRow, describeDependencies, lackedDependencies } from "@gesso/graph-core";
import { useQueries, useQuery } from "@tanstack/react-query";
import { PackageCheck, RefreshCw } from "lucide-react";
import { useState } from "react";
import { ConnectLink } from "../../backends/ConnectLink.tsx";
import { ManagerStatus } from "../../backends/manager/ManagerStatus.tsx";
import { RemedyLine } from "../../backends/manager/RemedyLine.tsx";
import { IconButton } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Section } from "../../design/Section.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { readFailure } from "../../shell/read-failure.ts";
import type { TemplateView } from "../template-view.ts";
import { BackendChoice } from "./BackendChoice.tsx";
import { DependencyItem } from "./DependencyItem.tsx";

/** The packs, models and files that a revision needs, and which of them each backend lacks. */
export function DependenciesPanel({ template }: { template: TemplateView }) {
  const trpc = useTRPC();
  const address = { id: template.id, ref: template.revision };
  const list = useQuery(trpc.dependencies.list.queryOptions(address));
  const backends = useQuery(trpc.backends.names.queryOptions()).data;
  const queries = useQueries({
    queries: (backends ?? []).map(({ name }) => trpc.dependencies.check.queryOptions({ ...address, backend: name })),
  });
  const [chosen, choose] = useState<string>();
  if (list.isPending) return <Skeleton className="h-40" />;
  if (!list.data) return <ErrorState error={list.error} onRetry={list.refetch} />;

  const checks = queries.map(({ data, error }, at) => ({
    name: backends?.[at]?.name ?? "",
    check: error ? { up: false as const, message: readFailure(error).message } : data,
  }));
  const current =
    checks.find(({ name }) => name === chosen) ??
    checks.find(({ check }) => check?.up && lackedDependencies(check.dependencies).length > 0) ??
    checks.find(({ check }) => check?.up) ??
    checks[0];
  const check = current?.check;
  const sections = describeDependencies(check?.up ? check.dependencies : list.data);
  const remedyFor = ({ name, uses: [use] }: DependencyRow) => {
    const found =
      check?.up && check.remedies.find((it) => it.name === name && it.node === use?.node && it.input === use?.input);
    return found && current && <RemedyLine backend={current.name} remedy={found.remedy} />;
  };
  const again = (
    <IconButton
      label="Check again"
      icon={RefreshCw}
      className="-my-1.5"
      onClick={() => Promise.all(queries.map((query) => query.refetch()))}
    />
  );
  return (
    <>
      {checks.length > 0 && (
        <Section title="Backends" aside={again}>
          <div role="radiogroup" aria-label="Backend to compare with" className="divide-y rounded-lg border">
            {checks.map((each) => (
              <BackendChoice key={each.name} {...each} isChosen={each === current} onChoose={() => choose(each.name)} />
            ))}
          </div>
          {current && <ManagerStatus key={current.name} backend={current.name} className="mt-3" />}
          {check?.up === false && (
            <Notice tone="warn" className="mt-3">
              {check.message}
            </Notice>
          )}
        </Section>
      )}
      {backends?.length === 0 && sections.length > 0 && (
        <Notice tone="info">
          <ConnectLink /> to see which of these it lacks.
        </Notice>
      )}
      {sections.length === 0 && (
        <EmptyState icon={PackageCheck} title="Nothing to install">
          It uses only ComfyUI's own nodes, with no models or fixed files.
        </EmptyState>
      )}
      {sections.map(({ title, rows }) => (
        <Section key={title} title={title}>
          <ul className="divide-y rounded-lg border">
            {rows.map((row) => (
              <DependencyItem
                key={`${row.detail} ${row.name}`}
                row={row}
                isChecked={check?.up === true}
                template={template}
              >
                {remedyFor(row)}
              </DependencyItem>
            ))}
          </ul>
        </Section>
      ))}
    </>
  );
}
