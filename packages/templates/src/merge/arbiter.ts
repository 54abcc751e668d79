import type { Json } from "@gesso/graph-core";
import { getOwn, WorkflowError } from "@gesso/graph-core";
import type { Choice, Conflict, MergeOptions, Side } from "@gesso/graph-core/compare";
import type { z } from "zod";

/** Keeps the list of a merge's conflicts, and settles those that the caller has decided. */
export class Arbiter {
  private readonly raised = new Map<string, Conflict>();
  private readonly options: MergeOptions;

  constructor(options: MergeOptions, earlier: Conflict[]) {
    this.options = options;
    for (const conflict of earlier) this.raised.set(conflict.id, conflict);
  }

  get conflicts(): Conflict[] {
    return [...this.raised.values()];
  }

  get isSettled(): boolean {
    return this.conflicts.every(({ choice }) => choice !== undefined);
  }

  /** Whether the caller has decided a conflict. */
  decides(id: string): boolean {
    return this.choiceFor(id) !== undefined;
  }

  /** Raises a conflict that only a side can settle. */
  chooseSide(conflict: Conflict): Side | undefined {
    const choice = this.choiceFor(conflict.id);
    if (typeof choice === "object") throw refusal(conflict, "takes no value of your own. Choose ours or theirs");
    this.raised.set(conflict.id, { ...conflict, ...(choice && { choice }) });
    return choice;
  }

  /** Raises a conflict over a value, and gives the one that stands: ours, while it is open. */
  chooseValue(conflict: Conflict, schema: z.ZodType): Json | undefined {
    const choice = this.choiceFor(conflict.id);
    this.raised.set(conflict.id, { ...conflict, editable: true, ...(choice && { choice }) });
    if (typeof choice !== "object") return conflict[choice ?? "ours"].value;
    const [issue] = schema.safeParse(choice.value).error?.issues ?? [];
    if (issue) throw refusal(conflict, `cannot take that value. ${issue.message}`);
    return choice.value;
  }

  private choiceFor(id: string): Choice | undefined {
    return getOwn(this.options.choices ?? {}, id) ?? this.options.prefer;
  }
}

function refusal({ title }: Conflict, why: string): WorkflowError {
  return new WorkflowError("bad_choice", `${title} ${why}.`);
}
