import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { invitePerson } from "../../support/invite-person.ts";
import { startGesso } from "../../support/start-gesso.ts";
import { launchChromium } from "./chromium.ts";
import { openPage } from "./open-page.ts";

/** A built server and a browser for one `describe`. A page from `open` fails its test if the console is not clean. */
export function useApp(serverOptions = {}) {
  const app = {
    gesso: undefined,
    browser: undefined,
    /** `refusals` are the HTTP statuses that the test provokes, which Chromium logs as errors. */
    async open({ refusals = [], ...options } = {}) {
      const { page, problems, close } = await openPage(app.browser, app.gesso, options);
      onTestFinished(async () => {
        await close();
        const isProvoked = (problem) => refusals.some((status) => problem.includes(`status of ${status}`));
        expect(problems.filter((problem) => !isProvoked(problem))).toEqual([]);
      });
      return page;
    },
    /** The page of a newly invited person. For a second page, `open({ as })` takes what `invitePerson` gives. */
    async openAs(role, { name = undefined, ...options } = {}) {
      return app.open({ as: await invitePerson(app.gesso, role, name), ...options });
    },
  };
  beforeAll(async () => {
    app.browser = await launchChromium();
    app.gesso = await startGesso(serverOptions);
  });
  afterAll(async () => {
    await app.browser?.close();
    await app.gesso?.stop();
  });
  return app;
}
