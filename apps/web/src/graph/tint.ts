/**
 * The hue of a colour that an artist gave a node or group, at a strength that suits both themes. ComfyUI's own are
 * made for a dark canvas. Greys give nothing, and so does anything but a hex colour, since it comes from a file.
 */
export function tint(color: string | undefined): string | undefined {
  const digits = /^#([\da-f]{3}|[\da-f]{6})(?:[\da-f]{2})?$/i.exec(color ?? "")?.[1];
  if (!digits) return undefined;
  const channels = digits.match(digits.length === 3 ? /./g : /../g) ?? [];
  return new Set(channels).size === 1 ? undefined : `oklch(from #${digits} 0.68 0.12 h)`;
}

/** The colour by which ComfyUI's users know a bypassed node. */
export const BYPASS_TINT = "#b04fd8";

/** A colour with some of a tint in it. */
export function tinted(base: string, tint: string | undefined, percent: number): string {
  return tint ? `color-mix(in srgb, ${tint} ${percent}%, ${base})` : base;
}
