import { expect, test } from "vitest";
import { normalizeBackendUrl } from "./normalize-backend-url.ts";

test.each([
  ["127.0.0.1:8188", "http://127.0.0.1:8188"],
  ["localhost:8188/", "http://localhost:8188"],
  ["  HTTP://Studio.Example:8188/#a1b2?c@d \n", "http://studio.example:8188"],
  ["https://gpu.example:443/team/comfy//", "https://gpu.example/team/comfy"],
  ["gpu.example/user/@ana", "http://gpu.example/user/@ana"],
  ["[::1]:8188", "http://[::1]:8188"],
  ["4090-box", "http://4090-box"],
  ["httpbox:8188", "http://httpbox:8188"],
])("reads %j as %s", (typed, url) => {
  expect(normalizeBackendUrl(typed)).toBe(url);
  expect(normalizeBackendUrl(url)).toBe(url);
});

test.each([
  "",
  "#x",
  "8188",
  ":8188",
  "http://",
  "http:/host",
  "http//host",
  "http://http://host",
  "ws://host",
  "file:///comfy",
  "/opt/ComfyUI",
  "./ComfyUI",
  "C:\\ComfyUI",
  "C:/ComfyUI",
  "my comfy",
  "host:99999",
  "host:0",
  "host:port",
  "192.168.1:8188",
])("refuses %j, and shows an address that would do", (typed) => {
  expect(() => normalizeBackendUrl(typed)).toThrow(
    expect.objectContaining({ code: "bad_url", message: expect.stringContaining("http://127.0.0.1:8188") }),
  );
});

test.each([
  "http://ana:hunter2@host",
  "ana:hunter2@host:8188",
  "http://ana:hunter2#x@host",
  "http://ana:hunter2/x@host",
  "host/?token=hunter2",
])("refuses %j without repeating the secret", (typed) => {
  expect(() => normalizeBackendUrl(typed)).toThrow(
    expect.objectContaining({ code: "bad_url", message: expect.not.stringContaining("hunter2") }),
  );
});
