// Loaded before a command, to write its peak resident memory in MB to stderr as it exits.
import { existsSync, readFileSync } from "node:fs";

process.on("exit", () => {
  // On Linux, maxRSS starts from the peak of the process that started this one.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  const kilobytes = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  process.stderr.write(String(kilobytes / 1024));
});
