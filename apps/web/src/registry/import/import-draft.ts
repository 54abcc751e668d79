import { nameSchema, type Param, templateIdSchema, titleFromName } from "@gesso/templates";
import type { Answers } from "../../shell/api.ts";

/** What the server makes of a file. */
export type Inspection = Answers["registry"]["inspect"];

/** What is to be done about an API key in a file. */
export type Secrets = "refuse" | "remove" | "allow";

/** The template whose page a file was dropped on, and the ref that it showed. */
export interface Into {
  id: string;
  ref: string | undefined;
}

/** A parameter on offer, with the name that it would get. */
export interface ParamRow {
  param: Param;
  name: string;
  ticked: boolean;
}

/** What the import form holds. */
export interface ImportDraft {
  id: string;
  title: string;
  description: string;
  message: string;
  rows: ParamRow[];
  /** The nodes that were chosen for outputs, by name. */
  placed: ReadonlyMap<string, string>;
}

/** Starts with every suggestion ticked, unless there are parameters already: then only those that replace lost ones. */
export function startDraft({ id, title, description, fileName, params, suggestions, lost }: Inspection): ImportDraft {
  const isFirst = params.length + lost.length === 0;
  const row = (param: Param, ticked: boolean) => ({ param, name: param.name, ticked });
  const rows = [
    ...params.map((param) => row(param, true)),
    ...suggestions.map((param) => row(param, isFirst || lost.some(({ name }) => name === param.name))),
  ];
  return { id, title, description, message: `Import ${fileName}`, rows, placed: new Map() };
}

/** A draft of the same file read anew, with what was typed and ticked in the old one. The parameters' values are the new ones. */
export function carryDraft(old: ImportDraft, inspection: Inspection): ImportDraft {
  const rows = startDraft(inspection).rows.map((row) => {
    const before = old.rows.find(({ param }) => param.name === row.param.name);
    return { ...(before ?? row), param: row.param };
  });
  return { ...old, rows };
}

/** The ticked parameters under their new names. A form shows the label, so that follows the name, unless it is the author's own. */
export function chosenParams({ rows }: Pick<ImportDraft, "rows">): Param[] {
  return rows
    .filter((row) => row.ticked)
    .map(({ param, name }) => (name === param.name ? param : { ...param, name, label: labelAfterRename(param, name) }));
}

/** The choices of nodes for outputs that hold for this reading of the file. */
export function chosenOutputs({ placed }: ImportDraft, { lostOutputs, freeNodes }: Inspection): Map<string, string> {
  const isLost = (name: string) => lostOutputs.some((output) => output.name === name);
  return new Map([...placed].filter(([name, node]) => isLost(name) && freeNodes.includes(node)));
}

function labelAfterRename({ name, label }: Param, renamed: string): string {
  const isAuthored = label !== undefined && label.toLowerCase() !== titleFromName(name).toLowerCase();
  return isAuthored ? label : titleFromName(renamed);
}

/** What must be corrected before a commit, by field. */
export function checkDraft({ id, title, message, rows }: ImportDraft) {
  const fields = {
    id: sentence(templateIdSchema.safeParse(id).error?.issues[0]?.message),
    title: title.trim() ? undefined : "Give it a title.",
    message: message.trim() ? undefined : "Say what changed.",
  };
  const names = rows.map(({ name, ticked }, index) => {
    if (!ticked) return undefined;
    const isRepeated = rows.some((other, at) => at !== index && other.ticked && other.name === name);
    return isRepeated
      ? "Another parameter has this name."
      : sentence(nameSchema.safeParse(name).error?.issues[0]?.message);
  });
  return { ...fields, rows: names, any: [...Object.values(fields), ...names].some(Boolean) };
}

function sentence(text: string | undefined): string | undefined {
  return text && `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}
