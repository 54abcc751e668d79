import type { RunComparison } from "@gesso/api";
import { diffWords } from "@gesso/graph-core/compare";
import type { ReactNode } from "react";
import { Section } from "../../design/Section.tsx";
import { OldAndNew, WordDiff } from "../../design/WordDiff.tsx";

/** What went into two runs differently: inputs, graph and environment. */
export function Differences({
  comparison: { before, after, inputs, graph, environment },
}: {
  comparison: RunComparison;
}) {
  const moved = before.backend !== after.backend && environment !== null;
  return (
    <div className="card min-w-0 divide-y *:p-4">
      <Part title="Inputs" none={inputs.length === 0 && "The same."}>
        {inputs.map(({ name, from, to }) => (
          <Row key={name} name={name}>
            <Values from={from} to={to} />
          </Row>
        ))}
      </Part>
      <Part title="Graph" none={graph.length === 0 && "The same nodes, wires and values."}>
        {graph.map(({ type, node, input, title, words, summary }) => (
          <li key={`${type} ${node} ${input}`} className="wrap-anywhere">
            {words ? (
              <>
                <p>{`${title} (#${node}) · ${input}`}</p>
                <WordDiff words={words} />
              </>
            ) : (
              summary
            )}
          </li>
        ))}
      </Part>
      <Part
        title="Environment"
        none={
          environment
            ? environment.length === 0 && !moved && "The same versions, devices, packs and models."
            : "One of them never reached a backend."
        }
      >
        {moved && (
          <Row name="Backend">
            <OldAndNew from={before.backend} to={after.backend} />
          </Row>
        )}
        {environment?.map(({ kind, subject, from, to }) => (
          <Row key={`${kind} ${subject}`} name={subject}>
            {kind === "node" ? (
              "Its inputs or outputs have changed"
            ) : (
              <OldAndNew from={from ?? "unknown"} to={to ?? "unknown"} />
            )}
          </Row>
        ))}
      </Part>
    </div>
  );
}

function Part({ title, none, children }: { title: string; none: string | false; children: ReactNode }) {
  return (
    <Section title={title}>
      {none ? <p className="text-faint">{none}</p> : <ul className="space-y-2">{children}</ul>}
    </Section>
  );
}

function Row({ name, children }: { name: string; children: ReactNode }) {
  return (
    <li className="wrap-anywhere grid grid-cols-[7.5rem_minmax(0,1fr)] gap-x-3">
      <span className="text-faint">{name}</span>
      <span className="flex flex-wrap items-center gap-1">{children}</span>
    </li>
  );
}

function Values({ from, to }: { from: string | null; to: string | null }) {
  const isProse = from !== null && to !== null && [from, to].every((text) => text.split(" ").length > 2);
  return isProse ? (
    <WordDiff words={diffWords(from, to)} />
  ) : (
    <OldAndNew from={from ?? undefined} to={to ?? undefined} />
  );
}
