import type { Place } from "@gesso/graph-core/compare";
import type { Impact, TemplateChange } from "@gesso/templates";
import type { LogEntry } from "../history/log-entry.ts";
import type { RunView } from "../runs/view-run.ts";
import type { Rules } from "./rules.ts";

/** Someone, as a review names them. */
export interface Person {
  id: string;
  name: string;
}

/** What a reviewer says. */
export type VerdictKind = "approve" | "request-changes";

/** The two revisions that a review shows. Whoever acts on it sends back the pair that they saw. */
export interface Seen {
  /** The approved revision; or the target's head, if the review approves nothing or nothing is approved; or null. */
  before: string | null;
  /** Exactly what would land: the source's head, or its merge with the target. */
  after: string;
}

/** Where someone stands who was asked to review, or who did. */
export interface Stance extends Person {
  requested: boolean;
  /** Their latest. */
  verdict: VerdictKind | null;
  /** The revision that it was for. */
  revision: string | null;
  /** Why it does not count, if so: it was for other revisions, they wrote all of the change, or they lost the role. */
  discounted: "stale" | "author" | "role" | null;
}

/** A review in a list. */
export interface ReviewCard {
  number: number;
  title: string;
  template: { id: string; title: string };
  author: Person;
  state: "open" | "merged" | "closed";
  /** A branch, or a revision's hash. */
  source: string;
  /** The branch that it merges into; null if it only asks for approval. */
  target: string | null;
  /** Whether merging it approves the result, as it does unless the target is a side branch. */
  approves: boolean;
  impact: Impact | null;
  conflicts: number;
  stances: Stance[];
  approvals: { given: number; needed: number };
  /** Threads that are not resolved, and comments in all. */
  openThreads: number;
  comments: number;
  /** The version that merging it took. */
  version: string | null;
  /** The URL of the first picture that its samples gave afterwards. */
  picture: string | null;
  createdAt: string;
  updatedAt: string;
}

/** A review that waits for the caller: to review it, to make the changes asked for, to merge it, or to answer. */
export interface InboxItem extends ReviewCard {
  reason: "review" | "changes" | "merge" | "reply";
}

/** What happened at one step of a timeline. */
export type Happening =
  | { type: "opened" | "reopened" }
  | { type: "closed"; why: string | null }
  | { type: "renamed"; from: string; to: string }
  | { type: "reviewers"; added: string[]; removed: string[] }
  /** The source moved. `commits` are the new ones, oldest first; none if it was moved back. */
  | { type: "pushed"; after: string; commits: { revision: string; author: string; message: string }[] }
  /** The target or the approved revision moved, so there is something new to look at. */
  | { type: "rebased"; after: string; conflicts: number }
  | { type: "verdict"; verdict: VerdictKind; body: string; seen: Seen }
  | { type: "acknowledged"; seen: Seen }
  | { type: "rules"; summary: string }
  /** `elsewhere`: its revision was approved or merged by other means. */
  | { type: "merged"; revision: string; version: string | null; elsewhere: boolean };

/** One step of a timeline. `actor` is null where Gesso noticed it. */
export type TimelineEntry = Happening & { id: number; actor: Person | null; time: string };

/** Something that merging would do, and that the branch's own commits do not lead one to expect. */
export interface Caution {
  title: string;
  message: string;
}

/** A review's page. Its diff is `history.compare` of `seen`. */
export interface ReviewView extends ReviewCard {
  description: string;
  seen: Seen;
  /** `before`'s version, if it is the approved revision. */
  beforeVersion: string | null;
  head: string;
  targetHead: string | null;
  /** What `after` has that `before` lacks, newest first. */
  commits: LogEntry[];
  /** Those of them that are on the target already. They are not approved, so this review would approve them too. */
  ridingAlong: string[];
  cautions: Caution[];
  timeline: TimelineEntry[];
  /** It was merged, and what it approved is still what apps get, and there is an earlier version to go back to. */
  canRollBack: boolean;
}

/** One check. `unknown` could not be judged, as when a backend is down or only the sandbox ran. Only `passed` passes. */
export interface Check {
  name: Rules["checks"][number];
  status: "passed" | "failed" | "pending" | "unknown";
  summary: string;
  /** `node` is a flat id in `after`. */
  details: { message: string; backend?: string; node?: string | null; input?: string | null }[];
  required: boolean;
}

/** An app that lately used something that a change breaks. */
export interface AffectedToken {
  id: string;
  name: string;
  /** `steps`, `preset pixel`, `output image`. Empty if it only fetched the template, and may use any of it. */
  uses: string[];
  runs: number;
  lastUsedAt: string;
}

/** What a change breaks for apps. */
export interface Breakage {
  changes: TemplateChange[];
  tokens: AffectedToken[];
  /** How far back `tokens` looks. */
  days: number;
  acknowledgedBy: string | null;
}

/** One reason why a review cannot be merged yet. */
export interface Blocker {
  code: "conflicts" | "unrunnable" | "withdrawn" | "approvals" | "changes_requested" | "check" | "breaking";
  message: string;
}

/** What stands between a review and its merge, for the caller. */
export interface Standing {
  seen: Seen;
  rules: Rules;
  checks: Check[];
  breakage: Breakage | null;
  blockers: Blocker[];
  /** The caller may approve or request changes. */
  canJudge: boolean;
  /** Why they may not approve, if they are a reviewer: they wrote all of it. */
  cannotApprove: string | null;
  /** Their approval is all that is missing, besides an acknowledgement, so that `merge` with `approve` would do. */
  approvalCompletes: boolean;
}

/** One revision's result for one sample: a run, or a note that says why there is none. */
export interface SampleSide {
  run: RunView | null;
  note: string | null;
  /** It was run earlier: for another commit or review, or as the other side, whose prompt is the same. */
  reused: boolean;
  /** Time in the nodes that ran on both sides, with no wait in a queue. */
  ms: number | null;
  /** How many nodes are left out of `ms`, since the backend answered them from its own cache on either side. */
  cachedNodes: number;
}

/** How alike two pictures are. */
export interface Likeness {
  /** The same pixels. */
  identical: boolean;
  /** Structural similarity, from 0 to 1. */
  similarity: number;
  /** The share of pixels that differ visibly, from 0 to 1. */
  changed: number;
  sameSize: boolean;
}

/** One output file, before and after. */
export interface OutputPair {
  /** The output's name, and which file of its batch. */
  name: string;
  index: number;
  before: RunView["outputs"][number] | null;
  after: RunView["outputs"][number] | null;
  /** Null unless both are pictures. Other files are the same if their hashes are. */
  likeness: Likeness | null;
  /** The URL of a PNG that is bright where they differ. */
  difference: string | null;
}

/** One sample, run on both revisions with the same inputs on the same backend. */
export interface SampleView {
  name: string;
  backend: string | null;
  /** It would call paid nodes, and waits for a click. */
  held: boolean;
  before: SampleSide;
  after: SampleSide;
  outputs: OutputPair[];
}

/** A review's before and after. */
export interface Evidence {
  seen: Seen;
  /** The samples are still being set up or run. */
  pending: boolean;
  /** The template has no samples, so its defaults were run. */
  improvised: boolean;
  samples: SampleView[];
}

/** What a thread is about. `x` and `y` are fractions of a picture's width and height. */
export type Anchor =
  | { type: "review" }
  | { type: "node"; side: "before" | "after"; place: Place; input?: string }
  | { type: "spot"; side: "before" | "after"; sample: string; output: string; index: number; x: number; y: number };

/** A conversation. */
export interface ThreadView {
  id: number;
  /** Where it is in the revisions now on show. Null if its node or picture is in neither. */
  anchor: Anchor | null;
  /** `KSampler (#3) · cfg`, or `Knight · image`, as it was when the thread began. Empty for the whole review. */
  label: string;
  /** What it was about is gone, or has changed since: the input's value, or the picture. */
  outdated: boolean;
  /** For a spot, the picture that was commented on. */
  picture: { url: string; x: number; y: number } | null;
  revision: string;
  resolvedBy: string | null;
  comments: { id: number; author: Person; body: string; time: string; edited: boolean }[];
}
