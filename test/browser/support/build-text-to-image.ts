import { canvasAtRest, commitDraft, drag, nodeOf, socket } from "./editor.ts";

/**
 * Builds text-to-image on an empty canvas with the mouse and the keyboard, exposes its prompt and seed, runs it and
 * commits it as `id`. Gives the address of the picture that the saver showed.
 */
export async function buildTextToImage(page, { id, model }) {
  await page.goto(`/templates/${id}/edit`);
  await page.getByRole("heading", { name: "A blank canvas" }).waitFor();
  await page.getByRole("button", { name: "Hide the side panel" }).click();
  await page.getByRole("button", { name: "Zoom out" }).click();
  await page.getByRole("button", { name: "71%" }).waitFor();
  const choose = async (query, title, node) => {
    await page.getByRole("combobox").and(page.locator(":focus")).waitFor();
    await page.keyboard.type(query);
    await page.getByRole("option", { name: title, selected: true }).waitFor();
    await page.keyboard.press("Enter");
    await nodeOf(page, node).waitFor();
    await canvasAtRest(page);
  };
  const type = async (node, name, text) => {
    await nodeOf(page, node).getByRole("spinbutton", { name }).click();
    await page.keyboard.type(`${text}\n`);
  };

  await page.mouse.dblclick(40, 330);
  await choose("ckpt", /^Load Checkpoint/, 1);
  await nodeOf(page, 1).getByRole("combobox").click();
  await page.keyboard.type(`${model}\n`);
  await drag(page, socket(page, 1, "Output CLIP"), { x: 330, y: 220 });
  await choose("clip text", /^CLIP Text Encode \(Prompt\)/, 2);
  await drag(page, socket(page, 1, "Output CLIP"), { x: 330, y: 420 });
  await choose("clip text", /^CLIP Text Encode \(Prompt\)/, 3);
  await drag(page, socket(page, 2, "Output CONDITIONING"), { x: 690, y: 240 });
  await choose("ksampler", /^KSampler/, 4);
  await drag(page, socket(page, 3, "Output CONDITIONING"), socket(page, 4, "Input negative"));
  await drag(page, socket(page, 1, "Output MODEL"), nodeOf(page, 4).getByText("KSampler"));
  await drag(page, socket(page, 4, "Input latent_image"), { x: 600, y: 640 });
  await choose("empty latent", /^Empty Latent Image/, 5);
  await drag(page, socket(page, 4, "Output LATENT"), { x: 970, y: 220 });
  await choose("vae decode", /^VAE Decode/, 6);
  await drag(page, socket(page, 6, "Input vae"), socket(page, 1, "Output VAE"));
  await socket(page, 6, "Output IMAGE").press("Enter");
  await choose("save", /^Save Image/, 7);
  await page.getByRole("button", { name: "Fit the graph" }).click();

  await nodeOf(page, 2).getByRole("textbox").click();
  await page.keyboard.type("a paper boat");
  await nodeOf(page, 3).getByRole("textbox").fill("blur");
  await type(5, "width", "32*2");
  await type(5, "height", "64");
  await type(4, "steps", "2");
  await nodeOf(page, 2).getByRole("button", { name: "Expose text" }).click();
  await nodeOf(page, 2).getByRole("button", { name: "Parameter prompt" }).waitFor();
  await page.getByRole("button", { name: "Fit the graph" }).click();
  await nodeOf(page, 4).getByRole("button", { name: "Expose seed" }).click();

  await page.keyboard.press("Control+Enter");
  await page.getByRole("region", { name: "Latest run" }).getByText("Succeeded").waitFor({ timeout: 120_000 });
  const picture = await nodeOf(page, 7)
    .locator("img")
    .evaluate((image) => image.decode().then(() => image.src));
  await commitDraft(page, "Draw from a text");
  return picture;
}
