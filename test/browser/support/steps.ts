/** Drops a file on an element, as from the desktop. */
export async function dropFile(target, { name, body, type = "" }) {
  const dataTransfer = await target.page().evaluateHandle(
    ([name, type, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name, { type }));
      return transfer;
    },
    [name, type, Buffer.from(body).toString("base64")],
  );
  for (const type of ["dragenter", "dragover", "drop"]) await target.dispatchEvent(type, { dataTransfer });
}

/** Drops a workflow on the page and makes a new template of it. `rename` and `untick` go by suggested name. */
export async function importWorkflow(page, file, { id, title = undefined, rename = {}, untick = [] }) {
  await dropFile(page.locator("main"), file);
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("ID", { exact: true }).fill(id);
  if (title) await dialog.getByLabel("Title").fill(title);
  for (const name of untick) await dialog.getByLabel(`Expose ${name}`, { exact: true }).uncheck();
  for (const [from, to] of Object.entries(rename)) await dialog.getByLabel(`Name of ${from}`, { exact: true }).fill(to);
  await dialog.getByRole("button", { name: "Create template" }).click();
  await page.waitForURL(`**/templates/${id}`);
  await dialog.waitFor({ state: "detached" });
}

/** Approves the revision that a template's page shows. */
export async function approve(page) {
  await page.getByRole("button", { name: "Approve" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Approve" }).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

/** Waits until the result on show is a picture that the browser has decoded. Gives its size, its URL and its run. */
export async function loadedPicture(page) {
  const picture = page.getByRole("img", { name: /^Output / });
  await picture.waitFor({ timeout: 90_000 });
  const loaded = await picture.evaluate(async (image) => {
    await image.decode();
    return { width: image.naturalWidth, height: image.naturalHeight, url: image.src };
  });
  return { ...loaded, run: /\/runs\/([^/]+)\//.exec(loaded.url)[1] };
}

/** The whole way from a dropped file to a picture: import, approve, fill in `fields` by label, and generate. */
export async function dropToPicture(page, file, { fields = {}, ...importing }) {
  await importWorkflow(page, file, importing);
  await approve(page);
  await page.getByRole("main").getByRole("link", { name: "Generate", exact: true }).click();
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(value);
  await page.getByRole("button", { name: "Generate" }).click();
  return loadedPicture(page);
}

/** A document as a file to drop. */
export function jsonFile(name, document) {
  return { name, body: JSON.stringify(document) };
}

/** The text that describes a control, which is its help or its error. */
export function noteOf(control) {
  return control.evaluate((element) => document.getElementById(element.getAttribute("aria-describedby"))?.textContent);
}
