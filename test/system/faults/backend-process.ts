// A stand-in ComfyUI in a process of its own, so that it can be killed. It prints its address.
import { startSandbox } from "@gesso/sandbox";

console.log((await startSandbox({ stepMs: 15 })).url);
process.stdin.on("end", () => process.exit()).resume();
