import type { Starter } from "./starter.ts";
import { styledGraph } from "./styled-graph.ts";

/** A prompt in, Android and iOS folders out. */
export const appIcon: Starter = {
  id: "app-icon",
  title: "App icon",
  description: "An icon from a few words, checked for stray text, in the folders that Android Studio and Xcode expect.",
  ...styledGraph("app-icon", {
    prompt: "a paper boat on a wave",
    help: "What the icon shows.",
    framing: "app icon, one bold symbol, centred, simple shapes, background to the edges",
    negative: "text, letters, watermark, frame, phone, several icons",
  }),
  output: {
    name: "icon",
    pipeline: {
      steps: [{ type: "resize", width: 1024, height: 1024 }],
      exports: [
        { type: "android", size: 48 },
        { type: "ios", appIcon: true },
      ],
    },
    gates: [{ type: "not-blank" }, { type: "text" }],
    retries: 2,
  },
  // Its pipeline sets the size.
  policy: { sizes: false },
  presets: [
    { name: "flat", values: {}, style: "flat vector illustration, two or three solid colours" },
    { name: "glossy", values: {}, style: "glossy 3D render, soft studio light, rounded forms" },
    { name: "line", values: {}, style: "minimal line art, even strokes on one solid colour" },
  ],
};
