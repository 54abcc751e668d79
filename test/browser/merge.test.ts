import { loadWorkflow } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { describe, expect, test } from "vitest";
import { textPrompt } from "../support/prompts.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile, jsonFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";
import { push } from "./support/workflows.ts";

describe.runIf(browserTestsRun)("merging in the browser", () => {
  const app = useApp();
  const inputsOn = async (id) => {
    const { prompt } = await app.gesso.get(`/v1/templates/${id}?ref=main`);
    return { text: prompt[12].inputs.text, steps: prompt[14].inputs.steps, seed: prompt[14].inputs.seed };
  };

  test("conflicts are settled by side or by value, and outlast a reload and a branch that moves", async () => {
    const commit = (inputs, ...options) => push(app.gesso, "boat", textPrompt(inputs), "--force", ...options);
    await commit({});
    await commit({ text: "a tin boat", steps: 9 }, "--branch", "tin");
    await commit({ text: "a glass boat", steps: 6 });
    const page = await app.open({ refusals: [409] });
    await page.goto("/templates/boat/merge?from=tin&into=main");
    const side = (name) => page.getByRole("region", { name, exact: true });
    await page.getByRole("heading", { name: /text$/ }).waitFor();
    await side("tin").getByRole("group", { name: "(#12), changed" }).waitFor();
    expect(await side("main").locator("p mark").allTextContents()).toEqual(["glass"]);
    expect(await violationsOn(page)).toEqual([]);
    await side("tin").getByRole("button", { name: "Use this" }).press("Enter");
    await page.getByText("1 of 2 settled").waitFor();

    await page.reload();
    await page.getByRole("button", { name: "Type another value" }).click();
    await page.getByLabel("Your own value").fill("many");
    await page.keyboard.press("Enter");
    expect(await page.getByRole("alert").textContent()).toBe("Type a number, such as 6.");
    await page.getByLabel("Your own value").fill("20000");
    await page.keyboard.press("Enter");
    expect(await page.getByRole("alert").textContent()).toBe("steps must be at most 10000, not 20000.");
    await page.getByLabel("Your own value").fill("7");
    await page.keyboard.press("Enter");
    await page.getByLabel("Message").fill("Tin, at seven steps");

    await commit({ text: "a glass boat", steps: 6, seed: 77 });
    await page.getByRole("button", { name: "Merge into main" }).click();
    await page.getByText("main has moved since you opened this").waitFor();
    await page.getByText("2 of 2 settled").waitFor();
    expect(await inputsOn("boat")).toEqual({ text: "a glass boat", steps: 6, seed: 77 });
    await page.getByRole("button", { name: "Merge into main" }).click();
    await page.waitForURL(/tab=history/);
    await page.getByText("Tin, at seven steps").first().waitFor();
    expect(await inputsOn("boat")).toEqual({ text: "a tin boat", steps: 7, seed: 77 });

    await page.goto("/templates/boat/merge?revert=main&into=main");
    await page.getByRole("button", { name: "Revert on main" }).click();
    await page.waitForURL(/tab=history/);
    expect(await inputsOn("boat")).toEqual({ text: "a glass boat", steps: 6, seed: 77 });
  }, 90_000);

  test("a choice reveals a conflict, whose option says that it overrules that choice, and then marks it", async () => {
    const limited = (max, presets = []) => {
      const params = [{ name: "steps", type: "int", default: 4, max, targets: [{ node: "14", input: "steps" }] }];
      const { graph } = loadWorkflow(textPrompt({ steps: 4 }), bundledCatalog());
      const outputs = [{ name: "image", node: "16" }];
      return { format: 1, id: "skiff", title: "Skiff", description: "", graph, params, outputs, presets, samples: [] };
    };
    await push(app.gesso, "skiff", limited(100));
    await push(app.gesso, "skiff", limited(25), "--force", "--branch", "quick");
    await push(app.gesso, "skiff", limited(40, [{ name: "fine", values: { steps: 35 } }]), "--force");
    const page = await app.open();
    await page.goto("/templates/skiff/merge?from=quick&into=main");
    await page.getByRole("button", { name: "Use this : quick" }).click();
    await page.getByText("1 of 2 settled").waitFor();
    await page
      .getByRole("region", { name: "main", exact: true })
      .getByText("Parameter steps · max (quick: 25)")
      .waitFor();
    expect(await page.getByText("Overrules your choice").count()).toBe(1);
    await page.getByRole("button", { name: "Use this : main" }).click();
    await page.getByRole("button", { name: "Parameter steps · max Overruled quick: 25" }).waitFor();
    await page.getByText("2 of 2 settled, 1 overruled").waitFor();
  });

  test("an import whose branch has moved is refused with its conflicts, which can then be settled", async () => {
    const page = await app.open({ refusals: [409] });
    await dropFile(page.locator("main"), jsonFile("raft.json", textPrompt()));
    await page.getByRole("button", { name: "Create template" }).click();
    await page.waitForURL("**/templates/raft");
    await push(app.gesso, "raft", textPrompt({ text: "a raft", steps: 6, seed: 77 }), "--force");

    await dropFile(page.locator("main"), jsonFile("raft.json", textPrompt({ text: "a barge", steps: 9 })));
    await page.getByText("main has 1 newer revision").waitFor();
    await page.getByRole("button", { name: "Commit and merge" }).click();
    expect(await page.getByRole("alert").textContent()).toMatch(/2 conflicts with main.*steps/);
    await page.getByRole("button", { name: "Resolve side by side" }).click();
    await page.getByRole("button", { name: /^All from import-/ }).click();
    await page.getByRole("button", { name: "Merge into main" }).click();
    await page.waitForURL(/tab=history/);
    expect(await inputsOn("raft")).toEqual({ text: "a barge", steps: 9, seed: 77 });
  });
});
