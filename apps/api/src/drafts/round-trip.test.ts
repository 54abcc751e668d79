import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { startDraft, withValue } from "../testing/drafts.ts";
import { startBackend } from "../testing/start-backend.ts";

const FILE = "workflows/Gesso/text-to-image.json";

/** A draft, and a backend that keeps user files in `files`. */
async function startLending() {
  const comfy = await startBackend();
  const files = new Map();
  comfy.intercept = (request, response) => {
    const { pathname, searchParams } = new URL(request.url, comfy.url);
    if (!pathname.startsWith("/userdata/")) return false;
    const path = decodeURIComponent(pathname.slice("/userdata/".length));
    if (request.method === "GET") response.writeHead(files.has(path) ? 200 : 404).end(files.get(path));
    else if (files.has(path) && searchParams.get("overwrite") === "false") response.writeHead(409).end();
    else void text(request).then((body) => files.set(path, body) && response.end("{}"));
    return true;
  };
  const draft = await startDraft({ comfy: [comfy.url] });
  const [{ name }] = await draft.api.backends.names.query();
  const loan = { ...draft.key, backend: name };
  const saveInComfy = (edit, from = files.get(FILE)) => {
    const workflow = JSON.parse(from);
    edit(workflow, (id) => workflow.nodes.find((node) => node.id === id));
    files.set(FILE, JSON.stringify(workflow));
  };
  const lend = (template, more = {}) => draft.drafts.lend.mutate({ ...loan, template, ...more });
  return { ...draft, files, loan, lend, saveInComfy };
}

const setCfg = (value) => (_workflow, nodeOf) => nodeOf(5).widgets_values.splice(3, 1, value);

describe("a round trip through ComfyUI", () => {
  it("keeps the mappings, names those that lost their node, and can be taken back twice", async () => {
    const { drafts, opened, loan, lend, saveInComfy } = await startLending();
    const template = { ...opened.template, presets: [{ name: "Small", values: { width: 64, steps: 4 } }] };
    await lend(template);
    expect(await drafts.readLoan.query(loan)).toBeNull();
    saveInComfy((workflow) => {
      workflow.nodes = workflow.nodes.filter(({ id }) => id !== 4);
    });
    saveInComfy(setCfg(2.5));

    const { theirs, lost, receipt } = await drafts.readLoan.query(loan);
    expect(theirs.graph.nodes[5].inputs.cfg.value).toBe(2.5);
    expect(theirs.params.map(({ name }) => name)).toEqual(["prompt", "negative", "seed", "steps", "model"]);
    expect(theirs).toMatchObject({ outputs: template.outputs, presets: [{ name: "Small", values: { steps: 4 } }] });
    expect(lost).toEqual([expect.stringContaining("width"), expect.stringContaining("height")]);
    expect(await drafts.loans.query(loan)).toMatchObject([{ hasChanges: true }]);
    await drafts.returned.mutate({ ...loan, receipt, theirs });
    expect(await drafts.loans.query(loan)).toMatchObject([{ hasChanges: false }]);
    expect(await drafts.readLoan.query(loan)).toMatchObject({ base: template, theirs });
  });

  it("never overwrites changes that were not brought back", async () => {
    const { opened, files, lend, saveInComfy } = await startLending();
    await lend(opened.template);
    await lend(opened.template);
    saveInComfy(setCfg(2.5));
    const saved = files.get(FILE);
    await expect(lend(opened.template)).rejects.toThrow("changes that were not brought back");
    expect(files.get(FILE)).toBe(saved);
    const { setAside } = await lend(opened.template, { setAside: true });
    expect(files.get(`workflows/${setAside}`)).toBe(saved);
  });

  it("does not undo later edits when a tab left open in ComfyUI saves an earlier loan", async () => {
    const { drafts, opened, files, loan, lend, saveInComfy } = await startLending();
    await lend(opened.template);
    const earlier = files.get(FILE);
    const ours = withValue(opened.template, 5, "denoise", 0.5);
    await lend(ours);
    saveInComfy(setCfg(2.5), earlier);
    const { base, theirs } = await drafts.readLoan.query(loan);
    const { template } = await drafts.join.mutate({ base, ours, theirs });
    expect(template.graph.nodes[5].inputs).toMatchObject({ cfg: { value: 2.5 }, denoise: { value: 0.5 } });
    expect(template.graph.carried?.extra?.gesso).toBeUndefined();
  });
});
