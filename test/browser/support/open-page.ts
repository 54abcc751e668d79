/**
 * A new browser profile, signed in as the owner, or `as` a person from `invitePerson`, unless `signedIn` is false.
 * `problems` gathers console errors, uncaught exceptions, breaches of the content security policy, dialogs, and
 * requests to any other server than those that it `alsoVisits`.
 */
export async function openPage(browser, gesso, { signedIn = true, as = gesso, alsoVisits = [], ...options } = {}) {
  const context = await browser.newContext({ baseURL: gesso.url, viewport: { width: 1360, height: 860 }, ...options });
  context.setDefaultTimeout(30_000);
  const page = await context.newPage();
  const problems = [];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("dialog", (dialog) => {
    problems.push(`A dialog opened: ${dialog.message()}`);
    return dialog.dismiss();
  });
  page.on("request", (request) => {
    const url = request.url();
    if (url.startsWith("http") && ![gesso.url, ...alsoVisits].some((known) => url.startsWith(known)))
      problems.push(`A request went to ${url}`);
  });
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) => console.error(`The policy blocked ${event.blockedURI}`)),
  );
  if (signedIn) {
    const data = JSON.stringify(JSON.stringify({ secret: as.token }));
    const headers = { "content-type": "application/json" };
    await context.request.post("/trpc/access.signIn", { headers, data, failOnStatusCode: true });
    await page.goto("/");
    await page.getByRole("heading", { name: "Templates" }).waitFor();
  }
  return { page, problems, close: () => context.close() };
}
