// An entry of its own, so that commands that compare nothing do not load it.

export { applyDiff } from "./diff/apply-diff.ts";
export type * from "./diff/diff.ts";
export { diffWords } from "./diff/diff-words.ts";
export { diffWorkflows } from "./diff/diff-workflows.ts";
export { graphFromPrompt } from "./import/graph-from-prompt.ts";
export { isDrawn } from "./match/is-drawn.ts";
export type * from "./match/match.ts";
export { matchPrompts } from "./match/match-prompts.ts";
export type * from "./merge/merge.ts";
export { mergeText } from "./merge/merge-text.ts";
export { mergeWorkflows } from "./merge/merge-workflows.ts";
export { otherSide, SIDES } from "./merge/pick.ts";
