import type { RunView } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { Repeat } from "lucide-react";
import { useMe } from "../access/use-me.ts";
import { refOf } from "./run.ts";

/** Leads to a run's form, filled in as it was. A draft has no form, and a viewer no use for one. */
export function UseSettingsLink({ run, className }: { run: RunView; className: string }) {
  if (!useMe().can("author") || run.draft) return null;
  return (
    <Link
      to="/generate/$id"
      params={{ id: run.template }}
      search={{ ref: refOf(run), from: run.id, run: run.id }}
      className={className}
    >
      <Repeat size={15} />
      Use these settings
    </Link>
  );
}
