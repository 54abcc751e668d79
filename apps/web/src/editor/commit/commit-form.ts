import type { Decisions } from "../../merge/decisions.ts";

/** What is typed and chosen for a commit. */
export interface CommitForm {
  message: string;
  /** The name of a branch to start; undefined to commit on the draft's own. */
  newBranch: string | undefined;
  /** Another id for a new template, whose own is taken. */
  newId: string;
  allowSecrets: boolean;
  decisions: Decisions;
}

/** A form that nothing has been put in. */
export const EMPTY_FORM: CommitForm = {
  message: "",
  newBranch: undefined,
  newId: "",
  allowSecrets: false,
  decisions: new Map(),
};
