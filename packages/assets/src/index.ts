export type { About } from "./encode/about.ts";
export { readAbout } from "./encode/read-about.ts";
export { finishOrder } from "./finish-order.ts";
export { AssetError, type Delivery, type MadeFile, type Order, type Verdict } from "./order.ts";
export { readFrames } from "./read-frames.ts";
export { readPicture } from "./read-picture.ts";
