/** Waits until the editor's canvas has drawn all that is in view. */
export function canvasAtRest(page) {
  return page.locator('[aria-label="Canvas"][aria-busy="false"]').waitFor();
}

/** The node with this id on the open canvas. */
export function nodeOf(page, id) {
  return page.getByRole("group", { name: `(#${id})` });
}

/** The middle of an element. */
export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drags with the mouse between elements or points. */
export async function drag(page, from, to) {
  const [start, end] = await Promise.all([from, to].map((place) => (place.boundingBox ? middleOf(place) : place)));
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await page.mouse.up();
}

/** A node's socket, as in `socket(page, 3, "Input model")`. */
export function socket(page, id, name) {
  return nodeOf(page, id).getByRole("button", { name, exact: true });
}

/** Commits the draft by the keyboard. */
export async function commitDraft(page, message) {
  await page.keyboard.press("Control+s");
  const dialog = page.getByRole("dialog", { name: "Commit" });
  await dialog.getByLabel("Message").fill(message);
  await dialog.getByRole("button", { name: "Commit to main" }).click();
  await dialog.waitFor({ state: "detached" });
}
