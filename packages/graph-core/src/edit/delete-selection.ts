import { bypassInput } from "../compile/bypass-input.ts";
import type { Link } from "../graph/graph.ts";
import { whyNotWired } from "./check-connection.ts";
import { removeDots } from "./dots.ts";
import type { Selection } from "./edit.ts";
import type { Sheet } from "./sheet.ts";
import { givenType } from "./wire-types.ts";
import { writeLink } from "./write-input.ts";

/** Removes things from a canvas. A wire that passed through the nodes is joined up, as bypassing them would. */
export function deleteSelection(sheet: Sheet, { nodes, groups, reroutes }: Selection): void {
  const gone = new Set(nodes.filter((id) => sheet.has(id)));
  const cut = [...gone].flatMap((id) => sheet.wiresFrom(id)).filter(({ to }) => !gone.has(to.node));
  const mended = cut.map(({ from, to }) => ({ from: sourceBehind(sheet, from, gone), to }));
  for (const { from, to } of mended) {
    if (!sheet.input(to)?.link) continue;
    writeLink(sheet, to, from && !whyNotWired(sheet, { from, to }) ? from : undefined);
  }
  for (const id of gone) sheet.remove(id);
  removeDots(sheet, reroutes);
  sheet.setLayout(
    "groups",
    sheet.canvas.layout.groups.filter((_, index) => !groups.includes(index)),
  );
}

function sourceBehind(sheet: Sheet, from: Link, gone: Set<string>): Link | undefined {
  const type = givenType(sheet, from);
  const seen = new Set<string>();
  let link: Link | undefined = from;
  while (link && gone.has(link.node)) {
    if (seen.has(link.node)) return undefined;
    seen.add(link.node);
    const passed = bypassInput(sheet.shape(link.node), link.output, type);
    link = passed && sheet.input({ node: link.node, input: passed.name })?.link;
  }
  return link;
}
