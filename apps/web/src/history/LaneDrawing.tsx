import type { LogRow } from "./log-entry.ts";

const COLORS = [
  "var(--color-accent)",
  "light-dark(#b3560f, #f2a65e)",
  "light-dark(#0d7a7a, #5cc9c4)",
  "light-dark(#a8327f, #f08fcb)",
  "light-dark(#5f7510, #b5cc5c)",
  "light-dark(#7a45c2, #c9a3f5)",
];

/** In pixels: the middle of a row's first line, where its bends end, and the most that all lanes may take. */
const [DOT, BEND, WIDEST] = [18, 42, 112];

const colorOf = (lane: number) => COLORS[lane === 0 ? 0 : 1 + ((lane - 1) % (COLORS.length - 1))];

/** How many lanes a graph needs. */
export function countLanes(rows: LogRow[]): number {
  return rows.reduce((most, { lanes }) => Math.max(most, lanes.own, ...lanes.below, ...lanes.passing), 0) + 1;
}

/** One row's part of a commit graph, as high as the row. A merge is a ring, and the revision on show has a halo. */
export function LaneDrawing({ lanes, count, isShown }: { lanes: LogRow["lanes"]; count: number; isShown: boolean }) {
  const { own, above, below, passing } = lanes;
  const step = Math.min(14, WIDEST / count);
  const x = (lane: number) => 8 + lane * step;
  const isMerge = below.length > 1;
  return (
    <span className="relative flex-none self-stretch" style={{ width: x(count - 1) + 8 }}>
      <svg aria-hidden="true" className="absolute size-full overflow-visible" fill="none" strokeWidth={1.5}>
        {passing.map((lane) => (
          <line key={lane} x1={x(lane)} x2={x(lane)} y2="100%" stroke={colorOf(lane)} />
        ))}
        {above.map((lane) => (
          <path
            key={lane}
            d={`M${x(lane)} 0C${x(lane)} ${DOT * 0.7} ${(x(lane) + x(own)) / 2} ${DOT} ${x(own)} ${DOT}`}
            stroke={colorOf(lane)}
          />
        ))}
        {below.map((lane) => (
          <g key={lane} stroke={colorOf(lane)}>
            <path d={`M${x(own)} ${DOT}C${(x(lane) + x(own)) / 2} ${DOT} ${x(lane)} ${DOT + 5} ${x(lane)} ${BEND}`} />
            <line x1={x(lane)} x2={x(lane)} y1={BEND} y2="100%" />
          </g>
        ))}
        {isShown && <circle cx={x(own)} cy={DOT} r={8} fill={colorOf(own)} opacity={0.22} />}
        <circle
          cx={x(own)}
          cy={DOT}
          r={isMerge ? 3.75 : 3.25}
          stroke={colorOf(own)}
          strokeWidth={2}
          fill={isMerge ? "var(--color-surface)" : colorOf(own)}
        />
      </svg>
    </span>
  );
}
