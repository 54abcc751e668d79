import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { runCli } from "../support/cli.ts";
import { pixels, testPicture } from "../support/pictures.ts";
import { textPrompt } from "../support/prompts.ts";
import { hasSavedWorkflows, importAndRun, SAVED_WORKFLOWS } from "../support/saved-workflows.ts";
import { startGesso } from "../support/start-gesso.ts";

let gesso;
const at = (...names) => join(gesso.folder.path, ...names);
const save = (name, content) =>
  writeFileSync(
    at(name),
    content instanceof Uint8Array || typeof content === "string" ? content : JSON.stringify(content),
  );

beforeAll(async () => {
  gesso = await startGesso({ env: { GESSO_SANDBOX_STEP_MS: "0" } });
  save("boat.json", textPrompt());
});
afterAll(() => gesso.stop());

describe("the command line", () => {
  it("takes a workflow from push through approval to a saved picture that is on record", async () => {
    const { revision, params } = (await gesso.cli("push", "boat.json", "--id", "boat", "-m", "First", "--json")).json();
    expect(params.map(({ name }) => name)).toEqual([
      "prompt",
      "negative",
      "seed",
      "width",
      "height",
      "steps",
      "cfg",
      "model",
    ]);
    expect((await gesso.cli("approve", "boat")).stdout).toBe(`Approved boat@${revision.slice(0, 7)} as v1.\n`);
    expect(await gesso.get("/v1/templates/boat")).toMatchObject({ revision, version: "v1" });

    const run = (
      await gesso.cli("run", "boat", "--set", "prompt=a=b", "--set", "width=128", "--out", "out", "--json")
    ).json();
    expect(run).toMatchObject({
      status: "succeeded",
      revision,
      placeholder: true,
      inputs: { prompt: "a=b", width: 128, seed: 5 },
    });
    expect(readFileSync(at(run.outputs[0].path))).toEqual(await gesso.bytes(run.outputs[0].url));
    expect((await gesso.cli("runs", "boat", "--json")).json().map(({ id }) => id)).toEqual([run.id]);
    expect((await gesso.cli("log", "boat")).stdout).toMatch(/First \(main, approved, v1\)/);
  });

  it("uploads a file parameter, and never overwrites an earlier result", async () => {
    save("photo.png", await testPicture());
    for (const width of [16, 24])
      await gesso.cli("run", "resize-image", "--set", "image=photo.png", "--set", `width=${width}`, "--out", "small");
    const saved = await Promise.all(
      readdirSync(at("small"))
        .sort()
        .map(async (name) => [name, (await pixels(at("small", name))).width]),
    );
    expect(saved).toEqual([
      ["image-2.png", 24],
      ["image.png", 16],
    ]);
  });

  it("imports its own picture as the workflow that made it", async () => {
    const { stdout } = await gesso.cli(
      "run",
      "text-to-image",
      "--set",
      "prompt=a red kite",
      "--set",
      "seed=9",
      "--out",
      "kite",
    );
    const { params, findings } = (
      await gesso.cli("push", stdout.trim(), "--id", "kite", "-m", "From a picture", "--json")
    ).json();
    expect(findings).toEqual([]);
    expect(Object.fromEntries(params.map((param) => [param.name, param.default]))).toMatchObject({
      prompt: "a red kite",
      seed: 9,
    });
  });

  it("pulls a revision in each form, all of which convert to the same prompt", async () => {
    await gesso.cli("push", "boat.json", "--id", "forms", "-m", "First", "--param", "text=12.text");
    for (const form of ["template", "ui", "api"]) {
      await gesso.cli("pull", "forms@main", "--to", form, "--out", `${form}.json`);
      expect((await gesso.cli("convert", `${form}.json`)).json()).toEqual(textPrompt());
    }
    expect((await gesso.cli("params", "template.json", "--json")).json().params).toMatchObject([{ name: "text" }]);
  });

  it("prints users' text with nothing in it that steers a terminal", async () => {
    await gesso.cli("push", "boat.json", "--id", "escapes", "-m", "red \x1b[31m text");
    expect((await gesso.cli("log", "escapes")).stdout).toContain("red [31m text");
  });

  it("gives every command help with an example, and --json", async () => {
    const names = [...(await runCli(["--help"])).stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
    expect(names).toEqual(
      expect.arrayContaining("serve push pull log approve run runs convert validate params catalog".split(" ")),
    );
    for (const name of names) {
      expect(await runCli([name, "--help"])).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(`--json[^]*Example:\n  gesso ${name}`),
      });
    }
  });
});

describe.runIf(hasSavedWorkflows)("a file that ComfyUI saved", () => {
  it.each(SAVED_WORKFLOWS)("%s gets the parameters %s, and runs", async (file, names) => {
    expect(await importAndRun(gesso, file)).toMatchObject({ names, run: { status: "succeeded" } });
  });
});

describe("bad input", () => {
  beforeAll(async () => {
    save("notes.txt", "Remember the milk");
    save("settings.json", { theme: "dark" });
    save("cut.json", JSON.stringify(textPrompt(), null, 2).slice(0, 300));
    save("plain.png", await testPicture());
    save("cut.png", (await testPicture()).subarray(0, 60));
  });
  const push = (file, ...more) => ["push", file, "--id", "bad", "-m", "Try", ...more];

  it.each([
    [push("notes.txt"), /notes\.txt: .*not/i],
    [push("settings.json"), /settings\.json: .*not a .*workflow/i],
    [push("cut.json"), /cut\.json: .*line \d+/],
    [push("plain.png"), /plain\.png: .*no ComfyUI workflow in its metadata/],
    [push("cut.png"), /cut\.png: .*(cut|truncated)/i],
    [push("absent.json"), /absent\.json does not exist/],
    [push("boat.json", "--param", "prompt=12.txt"), /has no input "txt"/],
    [["push", "boat.json", "--id", "Bad Id", "-m", "Try"], /lowercase letters/],
    [["run", "no-such"], /no template "no-such"/],
    [["run", "game-asset@v9"], /no branch, label, version or revision "v9"/],
    [
      ["run", "game-asset", "--set", "width=wide", "--set", "promt=x"],
      /promt is not a parameter.*width must be a whole number/s,
    ],
    [["run", "resize-image"], /image is required/],
    [["pull", "game-asset", "--to", "pdf"], /Allowed choices/],
  ])("%j exits 2 and names the cause", async (args, message) => {
    const { status, stdout, stderr } = await gesso.cli(...args);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
    expect([status, stdout]).toEqual([2, ""]);
    expect((await gesso.request("/v1/templates/bad?ref=main")).status).toBe(404);
  });

  it("gives the error as JSON too, when JSON was asked for", async () => {
    const { error } = (await gesso.cli("run", "game-asset", "--set", "width=1", "--json")).json();
    expect(error).toMatchObject({ code: "invalid_inputs", details: [{ param: "width" }] });
  });

  it("names a wrong token", async () => {
    const { status, stderr } = await runCli(["runs"], { env: { GESSO_URL: gesso.url, GESSO_TOKEN: "wrong" } });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/refused the token/)]);
  });
});
