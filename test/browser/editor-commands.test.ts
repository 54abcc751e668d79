import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import { testPicture } from "../support/pictures.ts";
import { textPrompt } from "../support/prompts.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile, jsonFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { drawnWorkflow } from "./support/workflows.ts";

describe.runIf(browserTestsRun)("the editor's commands", () => {
  const app = useApp();

  async function blank(id) {
    const page = await app.open();
    await page.goto(`/templates/${id}/edit`);
    await page.locator("button:enabled", { hasText: /^Run$/ }).waitFor();
    const canvas = page.getByRole("application", { name: "Canvas" });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const choose = async (dialog, query) => {
      await page.getByRole("dialog", { name: dialog }).getByRole("combobox").fill(query);
      await press("Enter");
      await page.getByRole("dialog", { name: dialog }).waitFor({ state: "detached" });
    };
    const menu = async (on, item) => {
      await on.click({ button: "right" });
      await page.getByRole("menuitem", { name: item }).click();
    };
    return { page, canvas, press, choose, menu, node: (name) => canvas.getByRole("group", { name }) };
  }

  test("nodes are found, wired, copied and put in a subgraph by keys and menus", async () => {
    const { page, press, choose, menu, node } = await blank("keys");
    await press("n");
    await choose("Add a node", "ksampler");
    await node("KSampler (#1)").getByRole("button", { name: "Input model", exact: true }).press("Enter");
    expect(await page.getByRole("option", { name: /^Save Image/ }).count()).toBe(0);
    await choose("Add a node", "ckpt");
    await node("Load Checkpoint (#2)").waitFor();

    await press("Control+b");
    await node("(#2), bypassed").waitFor();
    await press("Control+z", "Control+c", "Control+v", ".");
    await node("Load Checkpoint (#3)").waitFor();
    await press("Delete", "Control+a", "Control+Shift+E");
    await node("New Subgraph (#4)").waitFor();

    await press("Control+f");
    await choose("Find in the graph", "euler");
    await menu(node("KSampler (#1)").getByRole("spinbutton", { name: "steps" }), "Promote");
    await press("Escape", "Escape");
    await node("New Subgraph (#4)").getByRole("spinbutton", { name: "steps" }).waitFor();
    await menu(node("(#4)").getByText("#4"), "Rename the subgraph");
    await page.getByRole("textbox", { name: "Name" }).fill("Sampling");
    await press("Enter");
    await node("Sampling (#4)").waitFor();
    await press("Control+k");
    await choose("Command palette", "unpack");
    await press(".");
    await node("KSampler (#1)").waitFor();

    await node("KSampler (#1)").getByRole("spinbutton", { name: "steps" }).click();
    await press("Backspace", "Control+b");
    expect(await node(/KSampler \(#1\)/).getAttribute("aria-label")).not.toContain("bypassed");
    await page.getByRole("button", { name: "Shortcuts" }).click();
    await page.getByRole("dialog", { name: "Shortcuts" }).getByText("Make a subgraph").waitFor();
  });

  test("a new note takes the caret, and the draft downloads with what was typed", async () => {
    const { page, press, choose, node } = await blank("notes");
    for (const title of ["Note", "Markdown Note"]) {
      await press("n");
      await choose("Add a node", title);
      await node(new RegExp(`^${title} `))
        .locator("textarea:focus")
        .waitFor();
      await page.keyboard.type(`in a ${title}.`);
      await press("Escape");
    }
    await page.getByRole("button", { name: "More actions" }).click();
    const saving = page.waitForEvent("download");
    await page.getByRole("menuitem", { name: "Download as a ComfyUI workflow" }).click();
    const { nodes } = JSON.parse(await readFile(await (await saving).path(), "utf8"));
    expect(nodes.map((saved) => saved.widgets_values)).toEqual([["in a Note."], ["in a Markdown Note."]]);
  });

  test("what is dropped or pasted is added to the canvas, or refused with the reason", async () => {
    const { page, canvas, press, node } = await blank("drops");
    const paste = (text) =>
      canvas.evaluate((element, data) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", data);
        element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
      }, text);
    await dropFile(canvas, jsonFile("drawn.json", drawnWorkflow()));
    await node("Enlarge").waitFor();
    await press("Control+z");
    await paste("just words");
    await page.getByText("What was pasted cannot be added. This is not a ComfyUI workflow").first().waitFor();
    await paste(JSON.stringify(textPrompt()));
    await node("KSampler").waitFor();
    await dropFile(canvas, { name: "plain.png", type: "image/png", body: await testPicture() });
    await press(".");
    await node("LoadImage").or(node("Load Image")).locator("img").waitFor();
    expect(await page.getByRole("dialog").count()).toBe(0);
  });
});
