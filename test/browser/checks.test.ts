import { describe, expect, test } from "vitest";
import { textPrompt } from "../support/prompts.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile, importWorkflow, jsonFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";

const KEY = `sk-proj-${"aB3dE6gH9jK2mN5pQ8sT1vW4yZ7".repeat(2)}`;

function outdated(changes) {
  const prompt = textPrompt(changes);
  delete prompt[13].inputs.batch_size;
  return jsonFile("old.json", prompt);
}

describe.runIf(browserTestsRun)("fixes and keys in the browser", () => {
  const app = useApp();
  const promptOf = async (id) => (await app.gesso.get(`/v1/templates/${id}?ref=main`)).prompt;
  const create = async (page, id) => {
    await page.getByRole("button", { name: "Create template" }).click();
    await page.waitForURL(`**/templates/${id}`);
  };

  test("a file is imported without its key and with its fixes, and what was typed stays", async () => {
    const page = await app.open({ refusals: [422] });
    await dropFile(page.locator("main"), outdated({ text: `a boat ${KEY}` }));
    await page.getByText("CLIPTextEncode (#12) · text: holds what looks like an OpenAI key").waitFor();
    expect(await page.content()).not.toContain(KEY);
    await page.getByRole("button", { name: "Remove the key" }).click();
    await page.getByLabel("ID", { exact: true }).fill("mended");
    await page.getByRole("button", { name: "Fix it" }).click();
    await page.getByRole("button", { name: "Undo" }).waitFor();
    await create(page, "mended");
    expect(await promptOf("mended")).toMatchObject({
      12: { inputs: { text: "a boat " } },
      13: { inputs: { batch_size: 1 } },
    });
  });

  test("a false alarm can be imported unchanged", async () => {
    const page = await app.open({ refusals: [422] });
    await dropFile(page.locator("main"), jsonFile("alarm.json", textPrompt({ text: KEY })));
    await page.getByRole("button", { name: "import it unchanged" }).click();
    await create(page, "alarm");
    expect((await promptOf("alarm"))[12].inputs.text).toBe(KEY);
  });

  test("a template's finding is fixed in a new revision", async () => {
    const page = await app.open();
    await importWorkflow(page, outdated(), { id: "later" });
    await page.getByRole("button", { name: "Fix in a new revision" }).click();
    await page.getByText("1 error").waitFor({ state: "detached" });
    expect((await promptOf("later"))[13].inputs.batch_size).toBe(1);
  });
});
