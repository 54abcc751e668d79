import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { textPrompt } from "../support/prompts.ts";
import { scratchFolder } from "../support/scratch.ts";
import { startGesso } from "../support/start-gesso.ts";

const folder = scratchFolder();
afterAll(folder.remove);

const prompt = textPrompt({ steps: 7 });
const history = JSON.stringify({ id: { prompt: [0, "id", prompt, {}, []], outputs: {} } }, null, 2);
const message = `Here it is:\r\n\r\n\`\`\`json\r\n${history}\r\n\`\`\`\r\n`;
writeFileSync(join(folder.path, "chat.png"), Buffer.from(`\uFEFF${message}`, "utf16le"));
const gesso = (args, env = {}) => runCli(args, { cwd: folder.path, env });

test("a history entry in a fence, in UTF-16 and with a wrong extension, gives its prompt", async () => {
  expect((await gesso(["convert", "chat.png"])).json()).toMatchObject(prompt);
});

test("the file commands take their limits from the environment", async () => {
  const refused = await gesso(["validate", "chat.png", "--json"], { GESSO_MAX_NODES: "2" });
  expect([refused.status, refused.json().issues[0].code]).toEqual([2, "too_many_nodes"]);
  expect((await gesso(["convert", "chat.png"], { GESSO_MAX_NODES: "many" })).stderr).toContain("must be a number");
});

test.runIf(process.platform !== "win32")("a file with no end is refused at the limit", async () => {
  const { status, stderr } = await gesso(["convert", "/dev/zero"], { GESSO_MAX_JSON_MB: "1" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("limit of 1 MB")]);
});

test("the server takes the same limits", async () => {
  const server = await startGesso({ env: { GESSO_MAX_NODES: "2" } });
  try {
    const { status, stderr } = await server.cli("push", join(folder.path, "chat.png"), "--id", "a", "-m", "a");
    expect([status, stderr]).toEqual([2, expect.stringContaining("more than 2 nodes")]);
  } finally {
    await server.stop();
  }
});
