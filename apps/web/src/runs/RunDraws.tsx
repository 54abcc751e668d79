import { Facts } from "../design/Facts.tsx";
import { Section } from "../design/Section.tsx";
import type { RunDetail } from "./run.ts";

/** What a run's wildcards, dates and seed controls came to, if it had any. */
export function RunDraws({ run }: { run: RunDetail }) {
  const resolved = run.manifest?.resolved ?? [];
  if (resolved.length === 0) return null;
  return (
    <Section title="Worked out for this run">
      <Facts rows={resolved.map(({ node, input, value }) => [`#${node} ${input}`, String(value)])} />
    </Section>
  );
}
