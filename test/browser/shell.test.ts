import { describe, expect, test } from "vitest";
import { browserTestsRun } from "./support/chromium.ts";
import { useApp } from "./support/use-app.ts";

describe.runIf(browserTestsRun)("signing in and finding one's way", () => {
  const app = useApp();

  test("the printed link signs in once, and leads to the page that was asked for", async () => {
    const page = await app.open({ signedIn: false, refusals: [401] });
    await page.goto("/templates/game-asset?tab=history");
    await page.getByLabel("Token").waitFor();
    await page.goto(app.gesso.signInLink);
    await page.waitForURL("**/templates/game-asset?tab=history");

    await page.getByRole("button", { name: /^Account/ }).click();
    await page.getByRole("menuitem", { name: "Sign out" }).click();
    await page.getByLabel("Token").waitFor();
    await page.goto(app.gesso.signInLink);
    expect(await page.getByRole("alert").textContent()).toContain("used or expired");
  });

  test("a session that ends leads to sign-in, and a token leads back", async () => {
    const page = await app.open({ refusals: [401] });
    // A request that the first page has yet to make would be the one to find the session gone.
    await page.goto("/", { waitUntil: "networkidle" });
    await page.getByRole("article").first().waitFor();
    await page.context().clearCookies();
    await page.getByRole("link", { name: "Runs" }).click();
    await page.getByLabel("Token").fill(app.gesso.token);
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "Runs" }).waitFor();
    expect(new URL(page.url()).pathname).toBe("/runs");
  });

  test("slash searches the registry, and the search is in the URL", async () => {
    const page = await app.open();
    await page.keyboard.press("/");
    await page.keyboard.type("resize");
    const titles = () => page.getByRole("article").getByRole("heading").allTextContents();
    await expect.poll(titles, { timeout: 20_000 }).toEqual([expect.stringMatching(/resize/i)]);
    expect(new URL(page.url()).search).toBe("?q=resize");
    await page.goto("/?q=1e5");
    await page.getByRole("heading", { name: "Nothing matches “1e5”" }).waitFor();
  });

  test("the theme follows the system until one is chosen, which then applies before the app's code runs", async () => {
    const page = await app.open({ colorScheme: "dark" });
    const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const dark = await ground();
    await page.emulateMedia({ colorScheme: "light" });
    expect(await ground()).not.toBe(dark);

    await page.getByRole("button", { name: "Theme" }).click();
    await page.getByRole("menuitemradio", { name: "Dark" }).click();
    await page.route("**/assets/*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
    await page.reload();
    expect(await ground()).toBe(dark);
  });

  test.each([
    ["/templates/nowhere", 'There is no template "nowhere"'],
    ["/generate/game-asset?ref=v99", '"v99"'],
    ["/runs/run_0", 'There is no run "run_0"'],
    ["/no/such/page", "There is no page at this address"],
  ])("%s says what is missing", async (path, message) => {
    const page = await app.open({ refusals: [404] });
    await page.goto(path);
    await page.getByRole("heading", { name: "Nothing here" }).waitFor();
    expect(await page.locator("main").textContent()).toContain(message);
  });
});
