export { finishOrder } from "./finish-order.ts";
export { AssetError, type Delivery, type MadeFile, type Order, type Verdict } from "./order.ts";
