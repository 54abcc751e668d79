import { expect, test } from "vitest";
import { nameBrowser } from "./name-browser.ts";

test.each([
  ["Edge on Windows", "Mozilla/5.0 (Windows NT 10.0) AppleWebKit/537.36 Chrome/130.0 Safari/537.36 Edg/130.0"],
  ["Chrome on Android", "Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/130.0 Mobile Safari/537.36"],
  ["Safari on iOS", "Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) Version/17.0 Safari/604.1"],
  ["Firefox on macOS", "Mozilla/5.0 (Macintosh; Intel Mac OS X 14.0; rv:130.0) Gecko/20100101 Firefox/130.0"],
  ["A browser", ""],
])("%s is told by its user agent", (name, agent) => expect(nameBrowser(agent)).toBe(name));
