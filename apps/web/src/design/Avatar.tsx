import type { CSSProperties } from "react";

/** Someone's initials, on a colour that follows from their name. It is decoration: write the name nearby. */
export function Avatar({ name, size = 20 }: { name: string; size?: number }) {
  const initials = name
    .trim()
    .split(/\s+/, size < 24 ? 1 : 2)
    .map(([first]) => first)
    .join("");
  const hue = [...name].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 360, 7);
  const style: CSSProperties = {
    width: size,
    height: size,
    fontSize: Math.round(size * (size < 24 ? 0.54 : 0.42)),
    background: `light-dark(oklch(0.9 0.055 ${hue}), oklch(0.38 0.06 ${hue}))`,
    color: `light-dark(oklch(0.36 0.09 ${hue}), oklch(0.94 0.04 ${hue}))`,
  };
  return (
    <span
      aria-hidden="true"
      data-initials={initials}
      style={style}
      className="inline-grid flex-none select-none place-items-center rounded-full font-sans font-semibold uppercase leading-none before:content-[attr(data-initials)]"
    />
  );
}
