import { once } from "node:events";
import { createServer } from "node:net";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startProvider } from "../../apps/api/src/testing/start-provider.ts";
import { mutate } from "../support/invite-person.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { noteOf } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";

const PASSWORD = "a long enough phrase";

const press = (within, name) => within.getByRole("button", { name }).click();
const heading = (page, name) => page.getByRole("heading", { name }).waitFor();
const alerted = (page, text) => page.getByRole("alert").filter({ hasText: text }).waitFor();

async function submit(page, fields) {
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(value);
  await page.keyboard.press("Enter");
}

async function choose(page, menu, item) {
  await press(page, menu);
  await page.getByRole("menu").getByText(item).click();
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

describe.runIf(browserTestsRun)("people", () => {
  const [server, accounts] = [{}, { unverified: { email_verified: false, email: "someone@studio.test" } }];
  let provider;
  // The provider must know Gesso's address before either starts.
  beforeAll(async () => {
    server.port = await freePort();
    provider = await startProvider(`http://127.0.0.1:${server.port}`, { accounts });
    server.env = { ...provider.env, GESSO_OIDC_DOMAINS: "studio.test" };
  });
  afterAll(() => provider?.close());
  const app = useApp(server);

  test("the owner sets a password and invites someone, who joins, signs in, and is at last disabled", async () => {
    const owner = await app.open();
    await choose(owner, /^Account/, "set a password");
    await submit(owner, { Email: "owner@example.test", Password: PASSWORD });
    await owner.getByLabel("Current password").waitFor();
    expect(await violationsOn(owner)).toEqual([]);
    await owner.getByRole("link", { name: "People" }).click();
    await press(owner, "Invite");
    await owner.getByRole("radio", { name: /^Reviewer/ }).check();
    await press(owner, "Create link");
    const link = await owner.getByRole("dialog").getByText("/join#").textContent();
    await press(owner, "Done");

    const page = await app.open({ signedIn: false, refusals: [401, 403, 422], viewport: { width: 390, height: 800 } });
    const [name, email] = ["<b>Lead</b>", "lead@example.test"];
    await page.goto(link);
    await page.getByText("Owner has invited you as a reviewer.").waitFor();
    await submit(page, { Name: name, Email: email, Password: "short" });
    await alerted(page, "at least 10");
    expect(await noteOf(page.locator(":focus"))).toMatch(/^Use at least 10/);
    expect(await violationsOn(page)).toEqual([]);
    await submit(page, { Password: PASSWORD });
    await choose(page, `Account of ${name}`, "Sign out");
    await heading(page, "Sign in to Gesso");
    await page.goto(link);
    await heading(page, "This link does not work");

    const { code, secret } = await mutate(app.gesso, "access.startLogin", { machine: "desk" });
    await page.goto("/cli");
    await submit(page, { Email: email, Password: "not the password" });
    await alerted(page, "do not match");
    await submit(page, { Password: PASSWORD });
    await submit(page, { Code: code });
    await press(page, "Allow");
    await heading(page, "You can go back to your terminal");
    expect((await mutate(app.gesso, "access.finishLogin", { code, secret })).caller.name).toBe(name);

    await owner.reload();
    await choose(owner, `Role of ${name}: Reviewer`, "Author");
    await owner.getByRole("button", { name: `Role of ${name}: Author` }).waitFor();
    expect(await violationsOn(owner)).toEqual([]);
    await choose(owner, `More for ${name}`, "Make a password link");
    await page.goto(await owner.getByRole("dialog").getByText("/reset#").textContent());
    await press(owner, "Done");
    await submit(page, { Password: "another long phrase" });
    await heading(page, "Templates");

    await choose(owner, `More for ${name}`, "Disable");
    await press(owner.getByRole("dialog"), "Disable");
    await owner.getByRole("button", { name: `Enable ${name}` }).waitFor();
    await page.reload();
    await submit(page, { Email: email, Password: "another long phrase" });
    await alerted(page, "has been disabled");
  });

  test("a real OpenID provider signs in the invited, and leads only to our own pages", async () => {
    const page = await app.open({ signedIn: false, alsoVisits: [provider.url] });
    async function continueAs(account) {
      await page.context().clearCookies();
      await press(page, "Continue with Studio ID");
      await submit(page, { Account: account });
    }
    await page.goto("/sign-in");
    await continueAs("stranger");
    await alerted(page, "stranger@example.test has no account");
    await continueAs("unverified");
    await alerted(page, "has not verified");
    await page.goto("/auth/callback/oidc?code=any&state=wrong");
    await alerted(page, "begun in another browser");

    await page.goto((await mutate(app.gesso, "people.invite", { role: "author" }, app.gesso.token)).link);
    await continueAs("Artist");
    await choose(page, "Account of Artist", "Sign out");
    await heading(page, "Sign in to Gesso");
    await page.goto("/runs?status=failed");
    await continueAs("Artist");
    await heading(page, "Runs");
    expect(page.url()).toBe(`${app.gesso.url}/runs?status=failed`);

    await page.goto(`/sign-in?${new URLSearchParams({ next: "//localhost:1/" })}`);
    await heading(page, "Templates");
    expect(page.url()).toBe(`${app.gesso.url}/`);
  });
});
