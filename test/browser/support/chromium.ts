import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

// In order of choice: the headless shell takes half the processor time of the whole browser.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];

const executablePath =
  process.env.CHROMIUM_PATH ||
  [
    ...NAMES.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  ].find((path) => existsSync(path));

/** Whether browser tests run. In CI they always do, so that a missing browser fails and is not passed over. */
export const browserTestsRun = Boolean(executablePath || process.env.CI);

/** Starts the machine's own Chromium. Nothing is downloaded. */
export function launchChromium() {
  if (!executablePath) throw new Error("No Chromium is on PATH. Install one, or name it in CHROMIUM_PATH.");
  return chromium.launch({ executablePath });
}
