import { AxeBuilder } from "@axe-core/playwright";

/** Every fault of accessibility on a page, in both themes. */
export async function violationsOn(page) {
  await page.evaluate(() => document.fonts.ready);
  const found = [];
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page });
    const { violations } = await (colorScheme === "dark" ? axe.withRules("color-contrast") : axe).analyze();
    found.push(
      ...violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${colorScheme} ${id}: ${node.html} ${node.failureSummary}`),
      ),
    );
  }
  return found;
}
