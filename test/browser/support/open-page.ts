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
  // Chromium's software renderer remarks on every picture that is read back from a 3D canvas.
  const isProblem = (message) =>
    ["error", "warning"].includes(message.type()) && !/GPU stall due to ReadPixels/.test(message.text());
  page.on("console", (message) => isProblem(message) && problems.push(message.text()));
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
