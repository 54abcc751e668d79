import { AxeBuilder } from "@axe-core/playwright";

/** Every fault of accessibility on a page, in both themes. `impacts` narrows them to some of axe's grades. */
export async function violationsOn(page, impacts = undefined) {
  await page.evaluate(() => document.fonts.ready);
  const found = [];
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    // Legacy mode spares a blank page for each analysis, and differs only for frames of other origins.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const { violations } = await (colorScheme === "dark"
      ? axe.withRules(["color-contrast", "link-in-text-block"])
      : axe
    ).analyze();
    found.push(
      ...violations
        .filter(({ impact }) => impacts?.includes(impact) ?? true)
        .flatMap(({ id, nodes }) => nodes.map((node) => `${colorScheme} ${id}: ${node.html} ${node.failureSummary}`)),
    );
  }
  return found;
}
