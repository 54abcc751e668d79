import type { Template } from "@gesso/templates";
import type { Answers } from "../../shell/api.ts";
import type { Failure } from "../../shell/read-failure.ts";

/** A draft as the server has it. */
export type OpenDraft = Answers["drafts"]["open"];

/** How a draft stands with the server. */
export interface DraftState {
  id: string;
  branch: string;
  /** The revision that it builds on; null for a new template. */
  base: string | null;
  /** Null for a branch that its commit will start. */
  head: string | null;
  /** Names what the server has. Null while that is just the base. */
  stamp: string | null;
  /** The editor has edits that the server does not. */
  isUnsent: boolean;
  /** False if this browser could not store them either. */
  isKept: boolean;
  /** Why the last exchange with the server failed. */
  failure: Failure | undefined;
  clash: Clash | undefined;
}

/** Edits here and elsewhere that cannot both stand. Each side keeps its own until the artist has chosen. */
export interface Clash {
  base: Template;
  ours: Template;
  newer: OpenDraft;
}
