import type { Starter } from "./starter.ts";
import { styledGraph } from "./styled-graph.ts";

/** Poses on one seed, cut out and packed. */
export const spriteSheet: Starter = {
  id: "sprite-sheet",
  title: "Sprite sheet",
  description:
    "One character in several poses, cut out as pixel art and packed as an atlas for Phaser, PixiJS or Unity.",
  ...styledGraph("sprite-sheet", {
    prompt: "a small knight in a blue cloak",
    help: "Who to draw. Each pose is added to this.",
    framing: "game sprite, one character, full body, side view, on a plain flat white background, no shadow",
    negative: "scenery, ground, shadow, text, several characters, cut off",
  }),
  output: {
    name: "sprite",
    pipeline: {
      steps: [{ type: "remove-background" }, { type: "trim" }, { type: "pixelate", size: 96 }],
      frames: {
        poses: [
          "walking, left foot forward",
          "walking, feet together, right knee bent",
          "walking, right foot forward",
          "walking, feet together, left knee bent",
        ],
        fps: 6,
        animations: ["webp", "gif"],
      },
      exports: [{ type: "unity", pixelsPerUnit: 96 }],
    },
    gates: [{ type: "not-blank" }],
  },
  // Its pipeline sets the size.
  policy: { sizes: false },
  presets: [],
};
