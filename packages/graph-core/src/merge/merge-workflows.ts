import type { Catalog } from "../catalog/catalog.ts";
import { compile, compileAnyway } from "../compile/compile.ts";
import { WorkflowError } from "../finding.ts";
import { checkNesting } from "../graph/check-nesting.ts";
import { getOwn } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import type { Workflow } from "../match/match.ts";
import { readSheet } from "../match/read-sheet.ts";
import { type Part, takeApart } from "../match/sheet.ts";
import { assemble } from "./assemble.ts";
import type { Attempt, Dispute } from "./dispute.ts";
import { findAmbiguities, tellingGuesses } from "./find-ambiguities.ts";
import { findCycles } from "./find-cycles.ts";
import { findFaults, raiseUnsound } from "./find-faults.ts";
import { findLostEdits } from "./find-lost-edits.ts";
import { findMisfits } from "./find-misfits.ts";
import { findStrandedEdits } from "./find-stranded-edits.ts";
import { followPromotions } from "./follow-promotions.ts";
import type { Choice, Conflict, MergedWorkflow, MergeOptions, Three, WorkflowMerge } from "./merge.ts";
import { otherSide, SIDES, three } from "./pick.ts";
import { Result } from "./result.ts";
import { Rulings } from "./rulings.ts";
import { separateSockets } from "./separate-sockets.ts";
import { Table } from "./table.ts";

/** Each round settles all the conflicts that show, so real merges need two or three. */
const MOST_ROUNDS = 12;

/** Merges two lines of work on a workflow, input by input. What cannot stand together comes back as conflicts. */
export function mergeWorkflows(workflows: Three<Workflow>, options: MergeOptions): WorkflowMerge {
  const { catalog, limits = DEFAULT_LIMITS } = options;
  const attempt: Attempt = { table: setSideBySide(workflows, catalog, limits), rulings: new Rulings(), disputes: [] };
  followPromotions(attempt);
  const settled = new Map<string, Conflict>();
  const listSettled = () =>
    [...settled.values()].map((conflict) =>
      attempt.rulings.overruled.has(conflict.id) ? { ...conflict, overruled: true } : conflict,
    );
  for (let round = 1; ; round++) {
    attempt.disputes = [];
    const result = tryToMerge(attempt, catalog, limits);
    if (result) return { merged: finish(result, attempt.table), conflicts: listSettled() };
    // Choices for different sides can undo each other, and then the conflict is back.
    const stuck = attempt.disputes.find(({ conflict }) => settled.has(conflict.id) || round > MOST_ROUNDS);
    if (stuck) {
      attempt.disputes = [];
      raiseUnsound(attempt, `${stuck.conflict.title} cannot be as chosen.`);
    }
    const disputes = new Map(attempt.disputes.map((dispute) => [dispute.conflict.id, dispute]));
    const open: Conflict[] = [];
    for (const dispute of disputes.values()) {
      const choice = settled.has(dispute.conflict.id) ? undefined : choiceFor(dispute, options);
      attempt.rulings.settling = dispute.conflict.id;
      if (choice) dispute.settle(choice);
      if (choice) settled.set(dispute.conflict.id, { ...dispute.conflict, choice });
      else open.push(dispute.conflict);
    }
    if (open.length === disputes.size) {
      return { merged: null, conflicts: [...listSettled().filter(({ id }) => !disputes.has(id)), ...open] };
    }
  }
}

function setSideBySide(workflows: Three<Workflow>, catalog: Catalog, limits: Limits): Table {
  const sheets = three((version) => readSheet(workflows[version], catalog, limits));
  const table = new Table(sheets, catalog);
  const theirs = separateSockets(table);
  return theirs ? new Table({ ...sheets, theirs: takeApart(theirs, sheets.theirs.prompt) }, catalog) : table;
}

/** Gives a result only if nothing is in dispute. What only the whole shows is looked for once the pieces agree. */
function tryToMerge(attempt: Attempt, catalog: Catalog, limits: Limits): Result | undefined {
  const { table, disputes } = attempt;
  const draft = assemble(attempt);
  findAmbiguities(attempt);
  findStrandedEdits(attempt);
  if (disputes.length > 0) return undefined;
  const refusal = checkNesting(draft.graph, limits);
  if (refusal?.code === "recursive_subgraph") return void raiseUnsound(attempt, "A subgraph would contain itself.");
  if (refusal) throw refusal;
  const result = new Result(table, draft, compileAnyway(draft.graph, catalog, limits));
  findCycles(attempt, result);
  if (disputes.length === 0)
    findFaults(attempt, result, (side) => compile(table.sheets[side].graph, catalog, limits).findings);
  if (disputes.length === 0) findMisfits(attempt, result, catalog);
  if (disputes.length === 0) findLostEdits(attempt, result);
  return disputes.length === 0 ? result : undefined;
}

function choiceFor({ conflict }: Dispute, { choices = {}, prefer }: MergeOptions): Choice | undefined {
  const choice = getOwn(choices, conflict.id) ?? prefer;
  if (typeof choice !== "object") return choice;
  if (!conflict.editable)
    throw new WorkflowError("bad_choice", `${conflict.title} cannot be settled with a value. Choose a side.`);
  const kindOf = (value: unknown) => (typeof value === "bigint" ? "number" : typeof value);
  if (kindOf(choice.value) === kindOf(conflict.ours.value) || kindOf(choice.value) === kindOf(conflict.theirs.value))
    return choice;
  throw new WorkflowError(
    "bad_choice",
    `${conflict.title} takes a value like ${conflict.ours.summary}, and this is of another kind.`,
  );
}

function finish({ sheet, compiled, items }: Result, table: Table): MergedWorkflow {
  const isRefused = compiled.findings.some(({ severity }) => severity === "error");
  const guessed = new Set<Part | undefined>();
  for (const side of SIDES) {
    for (const row of tellingGuesses(table, side).map((part) => table.rowOf(part))) {
      const other = row[otherSide(side)];
      guessed.add(row.base);
      if (other?.id !== row[side]?.id) guessed.add(other);
    }
  }
  const ids = three((version) => {
    const running = [...items[version]].filter(([item, merged]) => item.runs && merged.runs && !guessed.has(item.part));
    return new Map(running.map(([item, merged]) => [item.flatId, merged.flatId]));
  });
  return { graph: sheet.graph, compiled: isRefused ? { ...compiled, prompt: null } : compiled, ids };
}
