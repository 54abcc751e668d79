import { text } from "node:stream/consumers";
import { parseJson, stringifyJson } from "@gesso/graph-core";
import { describe, expect, it } from "vitest";
import { startDraft, withText, withValue } from "../testing/drafts.ts";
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
    const workflow = parseJson(from);
    edit(workflow, (id) => workflow.nodes.find((node) => node.id === id));
    files.set(FILE, stringifyJson(workflow));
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

  it("keeps parameters that are unfinished, and those of a node that both sides' new nodes competed with", async () => {
    const { drafts, opened, loan, lend, saveInComfy } = await startLending();
    const lent = withText(opened.template, { text: "asleep", x: 0, mode: "muted", param: "asleep" });
    lent.params[1] = { ...lent.params[1], name: "half typed" };
    const big = withValue(lent, 5, "seed", 2n ** 63n + 1n);
    await lend(big);
    let ours = withText(big, { text: "here", x: 500, param: "here" });
    const edits = [
      (workflow, nodeOf) => {
        const [{ link, ...clip }] = nodeOf(3).inputs;
        workflow.nodes.push({
          ...nodeOf(3),
          id: 9,
          pos: [2000, 0],
          inputs: [clip],
          outputs: [],
          widgets_values: ["there"],
        });
      },
      (_workflow, nodeOf) => nodeOf(9).widgets_values.fill("there again"),
    ];
    for (const edit of edits) {
      saveInComfy(edit);
      const { base, theirs, lost, receipt } = await drafts.readLoan.query(loan);
      expect(lost).toEqual([]);
      ({ template: ours } = await drafts.join.mutate({ base, ours: theirs, theirs: ours }));
      await drafts.returned.mutate({ ...loan, receipt, theirs });
    }
    const textOf = (node) => ours.graph.nodes[node].inputs.text.value;
    expect([8, 9, 10].map(textOf).sort()).toEqual(["asleep", "here", "there again"]);
    expect(ours.params.slice(-2).map(({ targets }) => textOf(targets[0].node))).toEqual(["asleep", "here"]);
    expect(ours.params[1].name).toBe("half typed");
    expect(ours.graph.nodes[5].inputs.seed.value).toBe(2n ** 63n + 1n);
  });

  it("gives each draft a file of its own, and takes no other draft's work for this one's", async () => {
    const { drafts, opened, files, loan, lend, save, commit } = await startLending();
    const softer = withValue(opened.template, 5, "cfg", 3);
    await save(softer);
    await lend(softer);
    await commit({ newBranch: "softer", head: null });
    const { path } = await lend(opened.template);
    expect(path).toBe("Gesso/text-to-image (2).json");
    files.set(FILE, files.get(`workflows/${path}`));
    await expect(drafts.readLoan.query({ ...loan, branch: "softer" })).rejects.toThrow("another draft");
  });

  it("puts no key in a folder that all of a backend's users can read, unless told to", async () => {
    const { opened, files, lend } = await startLending();
    const template = withValue(opened.template, 7, "filename_prefix", `sk-proj-${"aB3dE5gH7jK9mN1pQ".repeat(3)}`);
    await expect(lend(template)).rejects.toMatchObject({ data: { code: "secret_found" } });
    expect(files.size).toBe(0);
    await lend(template, { allowSecrets: true });
    expect(files.size).toBe(1);
  });
});
