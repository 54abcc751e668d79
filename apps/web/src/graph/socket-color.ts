const COLORS = new Map([
  ["CLIP", "#ffd500"],
  ["CLIP_VISION", "#a8dadc"],
  ["CLIP_VISION_OUTPUT", "#ad7452"],
  ["CONDITIONING", "#ffa931"],
  ["CONTROL_NET", "#6ee7b7"],
  ["GUIDER", "#66ffff"],
  ["IMAGE", "#64b5f6"],
  ["LATENT", "#ff9cf9"],
  ["MASK", "#81c784"],
  ["MODEL", "#b39ddb"],
  ["NOISE", "#b0b0b0"],
  ["SAMPLER", "#ecb4b4"],
  ["SIGMAS", "#cdffcd"],
  ["STYLE_MODEL", "#c2ffae"],
  ["TAESD", "#dcc274"],
  ["VAE", "#ff6e6e"],
]);

/** The colour by which ComfyUI's users know a type of socket, darkened in the light theme to stay visible. */
export function socketColor(type: string): string {
  const color = COLORS.get(type) ?? "#99aa99";
  return `light-dark(color-mix(in oklab, ${color} 84%, black), ${color})`;
}
