import type { Json } from "../json/json.ts";
import type { Sheet } from "./sheet.ts";
import { writeInput } from "./write-input.ts";

/** Renames the pasted Sets whose name is in use here, as KJNodes does. The Gets that came with them follow. */
export function freeSetNames(sheet: Sheet, pasted: string[]): void {
  const setters = pasted.filter((id) => sheet.kind(id) === "set");
  if (setters.length === 0) return;
  const { draft } = sheet;
  const { path } = draft.context;
  // A Set in here would also hide an outer one from the Gets that use it.
  const around = path.map((_, depth) => draft.sheetAt(path.slice(0, depth)));
  const old = sheet.ids().filter((id) => !pasted.includes(id));
  const inUse = new Set([...setNames(sheet, old), ...around.flatMap((outer) => setNames(outer, outer.ids()))]);
  const taken = new Set(draft.allSheets().flatMap((each) => setNames(each, each.ids())));
  for (const from of new Set(setNames(sheet, setters))) {
    if (typeof from !== "string" || from === "" || !inUse.has(from)) continue;
    const stem = from.replace(/_\d+$/, "");
    let count = 0;
    while (taken.has(`${stem}_${count}`)) count++;
    taken.add(`${stem}_${count}`);
    rename(sheet, pasted, { from, to: `${stem}_${count}` });
  }
}

function nameOf(sheet: Sheet, id: string): Json | undefined {
  return sheet.node(id).inputs.name?.value;
}

function setNames(sheet: Sheet, ids: string[]): (Json | undefined)[] {
  return ids.filter((id) => sheet.kind(id) === "set").map((id) => nameOf(sheet, id));
}

function rename(sheet: Sheet, ids: string[], { from, to }: { from: string; to: string }): void {
  for (const id of ids) {
    const [inside, kind] = [sheet.inside(id), sheet.kind(id)];
    if (inside && !setNames(inside, inside.ids()).includes(from)) rename(inside, inside.ids(), { from, to });
    if ((kind !== "set" && kind !== "get") || nameOf(sheet, id) !== from) continue;
    writeInput(sheet, { node: id, input: "name" }, { value: to });
    // KJNodes titles them after their name.
    const { title } = sheet.look(id);
    const prefix = ["", "Set_", "Get_"].find((each) => title === each + from);
    if (prefix !== undefined) sheet.place(id, { ...sheet.look(id), title: prefix + to });
  }
}
