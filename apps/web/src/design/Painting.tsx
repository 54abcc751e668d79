import clsx from "clsx";
import { useId } from "react";

const PALETTES = [
  ["#3f4fd0", "#f0a93b", "#e2725b"],
  ["#2f8f83", "#e9c46a", "#3d5a98"],
  ["#c8553d", "#f2b880", "#588b8b"],
  ["#7b5ea7", "#ee8fa4", "#f2c14e"],
  ["#5b8c5a", "#d9b44a", "#4f86b8"],
  ["#8c4a5e", "#d98e5f", "#e8c98a"],
  ["#27577a", "#7fb7be", "#e98a4f"],
];

/** Three brush strokes on bare canvas, where there is no picture yet. The same seed gives the same strokes. */
export function Painting({ seed, className }: { seed: string; className?: string }) {
  const id = useId();
  const next = sequence(seed);
  const palette = PALETTES[Math.floor(next() * PALETTES.length)] ?? [];
  const strokes = palette.map((color, row) => {
    const [left, right] = [55 + next() * 55, 290 + next() * 55];
    const y = 116 + row * 38;
    const wave = (next() - 0.5) * 70;
    return { color, path: `M${left} ${y + 14}C170 ${y + wave} 230 ${y - wave} ${right} ${y - 22}` };
  });
  return (
    <svg
      viewBox="0 0 400 300"
      preserveAspectRatio="xMidYMid slice"
      aria-hidden="true"
      className={clsx("linen", className)}
    >
      <filter id={id} filterUnits="userSpaceOnUse" x="0" y="0" width="400" height="300">
        <feTurbulence
          type="fractalNoise"
          baseFrequency="0.008 0.32"
          numOctaves="3"
          seed={Math.floor(next() * 99)}
          result="bristles"
        />
        <feColorMatrix
          in="bristles"
          values="1 0 0 0 0  0 0.12 0 0 0.44  0 0 0 0 0  0 0 0 0 1"
          colorInterpolationFilters="sRGB"
          result="drag"
        />
        <feDisplacementMap
          in="SourceGraphic"
          in2="drag"
          scale="60"
          xChannelSelector="R"
          yChannelSelector="G"
          colorInterpolationFilters="sRGB"
          result="paint"
        />
        <feColorMatrix in="bristles" values="0 0 0 0 0  0 0 0 0 0  0 0 0 0 0  0 0 0 1.5 0.12" />
        <feComposite in="paint" operator="in" />
      </filter>
      <g
        filter={`url(#${id})`}
        transform={`rotate(${Math.round(next() * 36 - 24)} 200 150)`}
        fill="none"
        strokeWidth="42"
        strokeLinecap="round"
      >
        {strokes.map(({ color, path }) => (
          <path key={color} d={path} stroke={color} strokeOpacity="0.92" />
        ))}
      </g>
    </svg>
  );
}

function sequence(seed: string): () => number {
  let state = [...seed].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), 7);
  return () => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x9e3779b9) >>> 0;
    return state / 2 ** 32;
  };
}
