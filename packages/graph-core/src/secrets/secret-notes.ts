import type { Finding } from "../finding.ts";

/** How every finding of a key ends. */
export const RISK = "Anyone who gets the file can use it.";

/** Findings of keys, as warnings that the keys were cut out. */
export function secretsRemoved(findings: Finding[]): Finding[] {
  return findings.map((finding) => note(finding, "secret_removed", "It was removed."));
}

/** Findings of keys, as warnings that they were declared harmless. */
export function secretsAllowed(findings: Finding[]): Finding[] {
  return findings.map((finding) => note(finding, "secret_allowed", "It was kept on purpose."));
}

function note(finding: Finding, code: string, ending: string): Finding {
  const message = finding.message.slice(0, -RISK.length) + ending;
  const told = code === "secret_removed" ? message.replace("holds what looks", "held what looks") : message;
  return { ...finding, severity: "warning", code, message: told };
}
