import { describe, expect, it } from "vitest";
import { invitePerson, mutate } from "../support/invite-person.ts";
import { textPrompt } from "../support/prompts.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { nodeOf } from "./support/editor.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";
import { push } from "./support/workflows.ts";

const MARKUP = '<img src=x onerror="alert(1)"> <b>bold</b>';

const button = (within, name) => within.getByRole("button", { name, exact: true });
const region = (page, name) => page.getByRole("region", { name, exact: true });
const openTab = (page, name) => page.getByRole("navigation", { name: "Parts" }).getByRole("link", { name }).click();
const says = (locator, text) => expect.poll(() => locator.textContent(), { timeout: 30_000 }).toMatch(text);

async function setCfg(page, value) {
  await nodeOf(page, 5).getByRole("spinbutton", { name: "cfg" }).click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type(value);
  await page.keyboard.press("Enter");
}

async function commit(page, message, newBranch = undefined) {
  await button(page, "Commit").click();
  const dialog = page.getByRole("dialog", { name: "Commit" });
  await dialog.getByLabel("Message").fill(message);
  if (newBranch) {
    await dialog.getByRole("radio", { name: "New branch" }).check();
    await dialog.getByLabel("Branch name").fill(newBranch);
  }
  await dialog.getByRole("button", { name: /^Commit to/ }).click();
  await button(page, "Go to review").click();
}

async function giveVerdict(page, verdict) {
  await button(page, "Give your verdict").click();
  await button(page.getByRole("dialog"), verdict).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

describe.runIf(browserTestsRun)("a review", () => {
  const app = useApp();
  const asOwner = (path, input) => mutate(app.gesso, path, input, app.gesso.token);

  async function connectApp(name, id) {
    const { token } = await asOwner("tokens.create", { name, scope: "fetch" });
    const headers = { authorization: `Bearer ${token}` };
    return async () => (await app.gesso.request(`/v1/templates/${id}`, { headers })).json();
  }

  it("takes an edit through a comment, a fix and approval to an app, and back by rollback", async () => {
    await asOwner("reviews.setRules", { id: "text-to-image", rules: { approvals: 1 } });
    const fetchAsApp = await connectApp("Game", "text-to-image");
    const served = () => fetchAsApp().then(({ version, prompt }) => [version, prompt[5].inputs.cfg]);
    const author = await app.openAs("author");
    const reviewer = await app.openAs("reviewer", { reducedMotion: "reduce" });
    await reviewer.getByRole("link", { name: "Reviews" }).click();
    await reviewer.getByText("Nothing waits for you").waitFor();

    await author.goto("/templates/text-to-image/edit?node=5");
    await setCfg(author, "19");
    await nodeOf(author, 2).getByRole("textbox").fill("a harbour at night");
    await commit(author, "Night, and firmer", "night");
    await author.getByLabel("Title").fill(MARKUP);
    await author.getByLabel("Description").fill("Look at the **sky**");
    await author.reload();
    await author.getByRole("checkbox", { name: "Reviewer" }).check();
    await button(author, "Open the review").click();
    await says(region(author, "Merge"), "It needs 1 approval.");
    expect(await button(author, "Merge and approve").isDisabled()).toBe(true);
    expect(await button(author, "Give your verdict").count()).toBe(0);

    // From here on the reviewer never reloads.
    await reviewer.getByRole("link", { name: "Reviews 1 waiting for you" }).waitFor();
    await region(reviewer, "Waiting for you").getByRole("link", { name: MARKUP }).click();
    await says(reviewer.getByRole("heading", { level: 1 }), `${MARKUP} #1`);
    await says(region(reviewer, "Conversation").locator("strong"), /^sky$/);
    await says(region(reviewer, "Graph"), /KSampler#5cfg.*7.*19/);
    const pictures = region(reviewer, "Before and after");
    await says(pictures, /not evidence.*% similar/);

    await pictures.getByRole("radio", { name: "Slider" }).click();
    await pictures.getByRole("slider").press("PageUp");
    expect(await pictures.getByRole("slider").getAttribute("aria-valuenow")).toBe("60");
    await pictures.getByRole("radio", { name: "Blink" }).click();
    await pictures.getByRole("button", { name: "Showing after" }).click();
    await pictures.getByRole("button", { name: "Showing before" }).waitFor();
    await pictures.getByRole("radio", { name: "Difference" }).click();
    const map = pictures.getByRole("img", { name: "Map of the differences" });
    await expect.poll(() => map.evaluate((image) => image.naturalWidth), { timeout: 30_000 }).toBe(512);

    await openTab(reviewer, "Pictures");
    const spot = reviewer.getByRole("button", { name: /^Comment on a spot.*after$/ });
    await spot.press("ArrowRight");
    await spot.press("Enter");
    await reviewer.getByLabel("Comment on this spot").fill(`Too dark ${MARKUP}`);
    await reviewer.keyboard.press("ControlOrMeta+Enter");
    await says(author.getByRole("article", { name: "Thread on Defaults" }), `Too dark ${MARKUP}`);
    expect(await button(author, "Pin 1").getAttribute("style")).toMatch(/left: 55.*top: 50%/);

    await openTab(reviewer, "Graph");
    await button(reviewer, "Comment on KSampler (#5) · cfg").click();
    await reviewer.getByRole("textbox", { name: "Comment on cfg" }).fill("That burns. Try 9.");
    await button(reviewer, "Comment").click();
    await button(reviewer, "1 comment on KSampler (#5)").waitFor();
    await giveVerdict(reviewer, "Request changes");
    await openTab(reviewer, "Overview");
    await reviewer.getByLabel("Write a comment").fill("Half a thought");
    await says(region(author, "Merge"), "Reviewer requested changes.");

    await author.goto("/templates/text-to-image/edit?ref=night&node=5");
    await setCfg(author, "9");
    await commit(author, "Less firm");
    const thread = (page) => page.getByRole("article", { name: "Thread on KSampler (#5) · cfg" });
    await says(thread(author), "Outdated");
    await button(thread(author), "Reply").click();
    await author.getByLabel("Write a reply").fill("Done.");
    await button(thread(author), "Reply").click();
    await button(thread(author), "Resolve").click();

    await says(thread(reviewer), /Resolved by Author.*2 comments/);
    await reviewer.getByText("1 new commit came in.").waitFor();
    await says(region(reviewer, "Graph"), /cfg.*7.*19/);
    expect(await button(reviewer, "Merge and approve").isDisabled()).toBe(true);
    await button(reviewer, "Show the latest").click();
    await says(region(reviewer, "Graph"), /cfg\D*7\D*9/);
    await says(region(reviewer, "Reviewers"), /Requested changesStale/);
    await says(region(reviewer, "Merge"), "It needs only your approval");
    expect(await reviewer.getByLabel("Write a comment").inputValue()).toBe("Half a thought");
    expect(await violationsOn(reviewer)).toEqual([]);

    await giveVerdict(reviewer, "Approve");
    expect(await served()).toEqual(["v1", 7]);
    await button(author, "Merge and approve").click();
    await says(region(reviewer, "Outcome"), "Approved as v2");
    expect(await served()).toEqual(["v2", 9]);

    await button(reviewer, "Roll back…").click();
    await button(reviewer.getByRole("dialog", { name: "Roll back to v1?" }), "Roll back").click();
    await says(region(author, "Outcome"), "v3 has since taken its place.");
    expect(await served()).toEqual(["v3", 7]);
    await asOwner("registry.withdraw", { id: "text-to-image", ref: "v2", reason: MARKUP });
    await says(region(author, "Outcome"), `Owner has since withdrawn it: ${MARKUP}`);
  }, 240_000);

  it("holds a breaking change to the rules, names the apps it breaks, and fits a phone", async () => {
    const lead = await invitePerson(app.gesso, "reviewer", "Lead");
    await asOwner("tokens.create", { name: "Idle", scope: "fetch" });
    await push(app.gesso, "boat", textPrompt(), "--param", "steps=14.steps");
    await mutate(app.gesso, "registry.approve", { id: "boat" }, lead.token);
    await (await connectApp("Storefront", "boat"))();
    await push(app.gesso, "boat", textPrompt({ seed: 4 }), "--drop", "steps", "--branch", "fixed", "--force");

    const page = await app.open({ refusals: [422], viewport: { width: 360, height: 740 }, reducedMotion: "reduce" });
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    const dialog = page.getByRole("dialog");
    await page.goto("/templates/boat?ref=fixed");
    await page.getByRole("link", { name: "Request review" }).click();
    await button(page, "Open the review").click();
    await says(page.getByRole("list", { name: "Affected apps" }), /^StorefrontFetched it[^A-Z]*$/);
    await says(region(page, "Merge"), /needs 1 approval.*must acknowledge/);

    await button(page, "Rules").click();
    await dialog.getByLabel("Authors can approve").check();
    await dialog.getByLabel("Samples succeed").check();
    await dialog.getByLabel("Protected labels").fill("main");
    await button(dialog, "Save rules").click();
    await says(dialog.getByRole("alert"), "it is a branch");
    await dialog.getByLabel("Protected labels").fill("staging, live");
    await button(dialog, "Save rules").click();
    await says(region(page, "Conversation"), "protected labels (none) → live, staging");
    await button(page, "Acknowledge the breaking change").click();
    await says(region(page, "Apps"), "Acknowledged by");
    await says(region(page, "Merge"), "The samples check must pass. The sample proved nothing.");
    expect([await overflow(), await violationsOn(page)]).toEqual([0, []]);

    await button(page, "Close without merging").click();
    await button(page, "Reopen").click();
    await button(page, "Ask someone").click();
    await dialog.getByLabel("Title").fill("Fix the steps");
    await dialog.getByRole("checkbox", { name: "Lead" }).check();
    await button(dialog, "Save").click();
    await says(region(page, "Conversation"), /reopened.*to “Fix the steps”.*asked Lead to review/);

    await push(app.gesso, "boat", textPrompt({ seed: 6 }), "--force");
    await page.getByRole("link", { name: "Settle the conflicts" }).click();
    await page.waitForURL("**/templates/boat/merge?from=main&into=fixed");
    await page.getByRole("link", { name: /^Reviews/ }).click();
    await says(region(page, "Waiting for you"), /Fix the steps.*1 conflict.*Make changes/);
    expect([await overflow(), await violationsOn(page)]).toEqual([0, []]);
  });

  it("is not needed where the rules ask for none, but breaking an app must still be acknowledged", async () => {
    await push(app.gesso, "raft", textPrompt(), "--param", "steps=14.steps");
    await asOwner("reviews.setRules", { id: "raft", rules: { approvals: 0 } });
    await asOwner("registry.approve", { id: "raft" });
    const fetchAsApp = await connectApp("Kiosk", "raft");
    await fetchAsApp();
    await push(app.gesso, "raft", textPrompt(), "--drop", "steps");

    const page = await app.open();
    const dialog = page.getByRole("dialog");
    await page.goto("/templates/raft");
    await button(page, "Approve").click();
    await says(dialog.getByRole("list", { name: "Affected apps" }), "Kiosk");
    expect(await button(dialog, "Approve").isDisabled()).toBe(true);
    await dialog.getByRole("checkbox").check();
    await button(dialog, "Approve").click();
    await page.getByText("Approved v2").waitFor();
    expect((await fetchAsApp()).params).toEqual([]);

    await button(page, "Reviews").click();
    await page.getByRole("menuitem", { name: "Roll back" }).click();
    await button(dialog, "Roll back").click();
    await page.getByText("Earlier v2 · apps get v3").waitFor();
    expect(await fetchAsApp()).toMatchObject({ version: "v3", params: [{ name: "steps" }] });
  });
});
