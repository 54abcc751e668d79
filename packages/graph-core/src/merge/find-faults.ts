import type { Finding } from "../finding.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import type { Part } from "../match/sheet.ts";
import { browserNode } from "../packs/packs.ts";
import { TAKES_ALL } from "./choose-nodes.ts";
import { type Attempt, raise } from "./dispute.ts";
import type { Side } from "./merge.ts";
import { SIDES } from "./pick.ts";
import type { Result } from "./result.ts";
import { inputNames } from "./table.ts";

/** The errors of compiling that two sound graphs can add up to. */
const FAULTS = new Set(["missing_setter", "duplicate_setter", "dependency_cycle", "duplicate_id"]);

const STANCES = { base: "", ours: "all of this side's nodes and wires", theirs: "all of this side's nodes and wires" };

/** Raises the reasons why the result does not compile, unless a side had the same trouble. */
export function findFaults(attempt: Attempt, result: Result, findingsOf: (side: Side) => Finding[]): void {
  const faults = result.compiled.findings.filter(({ code }) => FAULTS.has(code));
  if (faults.length === 0) return;
  const known = new Set(SIDES.flatMap(findingsOf).map(({ code }) => code));
  const named = new Set<string>();
  for (const { code, node, message } of faults) {
    if (known.has(code)) continue;
    const part = result.sheet.flat.get(node ?? "")?.part;
    if (!part || !code.endsWith("_setter")) {
      raiseUnsound(attempt, message);
      continue;
    }
    const name = stringifyJson(part.node.inputs.name?.value);
    if (named.has(name)) continue;
    named.add(name);
    const says = `together, the two sides' edits leave it ${code === "missing_setter" ? "no" : "more than one"} Set node of its name.`;
    const stances = { base: "one Set node", ours: "its Set nodes of that name", theirs: "its Set nodes of that name" };
    raise(attempt, { kind: "dangling", row: result.rowOf(part), aspect: code, stances, says }, (side) =>
      takeSetters(attempt, part, side),
    );
  }
}

/** Raises a fault that no smaller choice mends. */
export function raiseUnsound(attempt: Attempt, reason: string): void {
  const row = attempt.table.rowOf(attempt.table.sheets.base.root);
  const says = `the two sides' wiring does not fit together. ${reason} ${TAKES_ALL}`;
  raise(attempt, { kind: "dangling", row, stances: STANCES, says }, (side) => {
    attempt.rulings.takeWiring(side);
  });
}

function takeSetters({ table, rulings }: Attempt, getter: Part, side: Side): void {
  const nameOf = (part: Part | undefined) => part?.node.inputs.name?.value;
  for (const row of table.nodes) {
    const kind = browserNode(row.filled.base.node.class)?.kind;
    if ((kind !== "set" && kind !== "get") || !SIDES.some((each) => nameOf(row[each]) === nameOf(getter))) continue;
    rulings.set(row, "exists", side);
    for (const name of inputNames(row))
      for (const cell of [`link ${name}`, `value ${name}`] as const) rulings.set(row, cell, side);
  }
}
