import type { Lanes } from "@gesso/api";

/** By the sides that a cell's line touches: up, down, left and right. */
const GLYPHS: Record<string, string> = {
  ud: "│",
  lr: "─",
  ul: "╯",
  ur: "╰",
  dl: "╮",
  dr: "╭",
  ulr: "┴",
  dlr: "┬",
  udl: "┤",
  udr: "├",
  udlr: "┼",
};

/** One row of a commit graph, in box-drawing characters. */
export function drawLanes({ own, above, below, passing }: Lanes): string {
  const joined = [own, ...above, ...below];
  const [first, last] = [Math.min(...joined), Math.max(...joined)];
  const cells = Array.from({ length: Math.max(last, ...passing) + 1 }, (_, lane) => {
    const passes = passing.includes(lane);
    const [left, right] = [lane > first && lane <= last, lane >= first && lane < last];
    const sides = [
      (passes || above.includes(lane)) && "u",
      (passes || below.includes(lane)) && "d",
      left && "l",
      right && "r",
    ];
    const glyph = lane === own ? "●" : passes && !joined.includes(lane) ? "│" : GLYPHS[sides.filter(Boolean).join("")];
    return `${glyph ?? " "}${right ? "─" : " "}`;
  });
  return cells.join("");
}
