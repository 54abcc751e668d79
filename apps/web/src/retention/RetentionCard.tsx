import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Archive } from "lucide-react";
import { useState } from "react";
import { Only } from "../access/Only.tsx";
import { Button } from "../design/Button.tsx";
import { formatBytes, plural } from "../design/format.ts";
import { Section } from "../design/Section.tsx";
import { useTRPC } from "../shell/api.ts";
import { FreeDialog } from "./FreeDialog.tsx";

/** How long files are kept, and for an admin the way to free them now. */
export function RetentionCard() {
  const retention = useQuery(useTRPC().retention.get.queryOptions()).data;
  const [isFreeing, setFreeing] = useState(false);
  if (!retention) return null;
  const { keepDays, outputBytes, pinnedRuns } = retention;
  return (
    <div className="mt-8">
      <Section title="Stored files">
        <div className="card flex flex-wrap items-center justify-between gap-x-6 gap-y-3 px-4 py-3.5">
          <div>
            <p className="font-medium">
              {formatBytes(outputBytes)} of outputs, kept{" "}
              {keepDays === null ? "for good" : `for ${plural(keepDays, "day")}`}
            </p>
            <p className="text-soft">
              Reviews’ evidence, starred assets and{" "}
              <Link to="/runs" search={{ pinned: "true" }} className="link">
                {pinnedRuns > 0 ? plural(pinnedRuns, "pinned run") : "pinned runs"}
              </Link>{" "}
              are never freed, and every run keeps its record.
            </p>
          </div>
          <Only least="admin">
            <Button icon={Archive} onClick={() => setFreeing(true)}>
              Free old files…
            </Button>
          </Only>
        </div>
      </Section>
      {isFreeing && <FreeDialog keepDays={keepDays} onClose={() => setFreeing(false)} />}
    </div>
  );
}
