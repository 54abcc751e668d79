// An entry of its own, so that commands that compare nothing do not load it.
export type * from "./diff/diff.ts";
export type * from "./match/match.ts";
export type * from "./merge/merge.ts";
