import { launchChromium } from "../browser/support/chromium.ts";

/**
 * Opens ComfyUI's own frontend, to learn what it makes of a workflow. The page can only read from that server:
 * it queues nothing, saves nothing and reaches no other address. It starts a browser unless it is given one.
 */
export async function openRealFrontend(url, given = undefined) {
  const browser = given ?? (await launchChromium());
  const page = await browser.newPage({ viewport: { width: 1600, height: 1000 } });
  await page.route("**/*", (route) => {
    const request = route.request();
    if (new URL(request.url()).origin !== new URL(url).origin) return route.abort();
    return request.method() === "GET" ? route.continue() : route.fulfill({ json: {} });
  });
  await page.goto(url);
  await page.waitForFunction(() => window.app?.extensionManager?.workflow?.activeWorkflow, null, { timeout: 120_000 });

  return {
    page,
    /** The prompt that queueing this workflow would send, and the workflow as the frontend would save it. */
    async load(workflow) {
      const text = await page.evaluate(
        async (saved) => {
          const { app } = window;
          await app.loadGraphData(JSON.parse(saved), true, true, "loaded.json", { skipAssetScans: true });
          // Packs finish setting up their nodes on timers.
          await new Promise((resolve) => setTimeout(resolve, 150));
          // Which group a node is in is known only once it has been drawn.
          for (const graph of [app.graph, ...app.graph.subgraphs.values()])
            for (const node of graph.nodes) node.updateArea();
          const resaved = app.graph.serialize();
          const { output } = await (app.ue_modified_prompt?.() ?? app.graphToPrompt());
          return JSON.stringify({ prompt: output, workflow: resaved });
        },
        typeof workflow === "string" ? workflow : JSON.stringify(workflow),
      );
      return JSON.parse(text);
    },
    close: () => (given ? page : browser).close(),
  };
}
