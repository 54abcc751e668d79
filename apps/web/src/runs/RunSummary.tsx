import { Link } from "@tanstack/react-router";
import { Facts } from "../design/Facts.tsx";
import { formatDuration } from "../design/format.ts";
import { Section } from "../design/Section.tsx";
import { formatMoney } from "../usage/format.ts";
import { durationOf, nameOf, type RunDetail, refOf } from "./run.ts";

/** What ran, where, for whom, and at what cost. */
export function RunSummary({ run }: { run: RunDetail }) {
  const { id, cachedFrom, reproduces, batch, gpuMs, cost, currency } = run;
  const duration = durationOf(run);
  const template = run.draft ? (
    nameOf(run)
  ) : (
    <Link to="/templates/$id" params={{ id: run.template }} search={{ ref: refOf(run) }} className="link">
      {nameOf(run)}
    </Link>
  );
  const source = cachedFrom && (
    <Link to="/runs/$id" params={{ id: cachedFrom }} className="link">
      An identical earlier run
    </Link>
  );
  const original = reproduces && (
    <Link to="/runs/compare" search={{ before: reproduces, after: id }} className="link">
      Compare with the original
    </Link>
  );
  const sheet = batch && (
    <Link to="/batches/$id" params={{ id: batch }} className="link">
      See its contact sheet
    </Link>
  );
  return (
    <Section title="Run">
      <Facts
        rows={[
          ["Template", template],
          ["Preset", run.manifest?.preset],
          ["Result from", source],
          ["Reproduction", original],
          ["Batch", sheet],
          ["Backend", (run.startedAt !== null || run.cached) && run.backend],
          ["Asked by", run.caller],
          ["When", new Date(run.createdAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })],
          ["Took", duration !== undefined && formatDuration(duration)],
          ["GPU time", gpuMs !== null && (run.cached ? "None" : formatDuration(gpuMs))],
          ["Cost", cost !== null && !run.cached && formatMoney(cost, currency)],
          [
            "ID",
            <code key="id" className="text-xs">
              {id}
            </code>,
          ],
        ]}
      />
    </Section>
  );
}
