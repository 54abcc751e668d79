export type { About } from "./encode/about.ts";
export { readAbout } from "./encode/read-about.ts";
export { finishOrder } from "./finish-order.ts";
export { judge } from "./gates/judge.ts";
export { openTextReader, type ReadText, type TextReader } from "./gates/text/open-text-reader.ts";
export { AssetError, type Delivery, type MadeFile, type Order, type Picture, type Verdict } from "./order.ts";
export { readFrames } from "./read-frames.ts";
export { readPicture } from "./read-picture.ts";
