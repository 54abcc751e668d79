export { AssetError, type Delivery, type MadeFile, type Order, type Verdict } from "./order.ts";
