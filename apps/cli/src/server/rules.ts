import type { Rules } from "@gesso/api";
import { CliError } from "../cli-error.ts";
import { formatTable, print, printFinding, printJson } from "../print.ts";
import { connect, type ServerOptions } from "./connect.ts";

interface RulesOptions extends ServerOptions {
  approvals?: number;
  authorsCount?: boolean;
  checks?: string;
  protect?: string[];
  unprotect?: string[];
}

/** `gesso rules` */
export async function rules(id: string, options: RulesOptions): Promise<void> {
  const { api } = await connect(options);
  const { approvals, authorsCount, checks, protect = [], unprotect = [] } = options;
  const current = await api.reviews.rules.query({ id });
  const labels = current.rules.protectedLabels;
  for (const label of unprotect.filter((it) => !labels.includes(it))) {
    const why = label === "approved" ? "is always protected" : `is not a protected label of ${id}`;
    throw new CliError("invalid_request", `"${label}" ${why}.`);
  }
  const changesLabels = protect.length + unprotect.length > 0;
  const changes = {
    approvals,
    authorsCount,
    checks: checks === undefined ? undefined : readChecks(checks),
    protectedLabels: changesLabels ? [...labels, ...protect].filter((it) => !unprotect.includes(it)) : undefined,
  };
  const isChanged = Object.values(changes).some((value) => value !== undefined);
  const { rules, reviewers } = isChanged ? await api.reviews.setRules.mutate({ id, rules: changes }) : current;
  if (rules.approvals > reviewers) {
    const there = reviewers === 1 ? "one person" : `${reviewers} people`;
    printFinding({ severity: "warning", message: `Only ${there} can review, so nothing can be approved yet.` });
  }
  if (options.json) return printJson(rules);
  print(
    formatTable([
      ["Approvals", String(rules.approvals)],
      ["Authors count", rules.authorsCount ? "yes" : "no"],
      ["Required checks", rules.checks.join(", ") || "none"],
      ["Protected labels", ["approved", ...rules.protectedLabels].join(", ")],
    ]),
  );
}

/** The server says which name it does not know. */
function readChecks(text: string): Rules["checks"] {
  return (text.trim() === "none" ? [] : text.split(/[\s,;]+/).filter(Boolean)) as Rules["checks"];
}
