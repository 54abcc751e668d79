import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parseJson } from "@gesso/graph-core";
import { describe, expect, test } from "vitest";
import { replay } from "./testing/replay.ts";

const ROOT = new URL("../../../../shared/corpus/protocol/0.33.0/", import.meta.url);
const read = (name) =>
  readFileSync(new URL(`${name}.jsonl`, ROOT), "utf8")
    .trim()
    .split("\n")
    .map((line) => parseJson(line));

/** Keys whose contents vary with earlier jobs, the wording, or the server's machine. */
const OPAQUE = /^(nodes|executed|extra_info|errors|system|prompt|workflow|traceback|current_inputs|current_outputs)$/;
/** Keys whose values must be the same, not just of the same type. */
const EXACT =
  /^(type|status|status_str|completed|cancelled|class_type|dependent_outputs|subfolder|queue_remaining|total)$/;

function shape(value, key = "") {
  if (OPAQUE.test(key) || value === null) return typeof value;
  if (Array.isArray(value)) return value.map((item) => shape(item, key));
  if (typeof value !== "object") return EXACT.test(key) ? value : typeof value;
  if (Object.values(value).some((item) => item?._meta)) return "a prompt";
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name.replace(/^[\da-f-]{36}$/, "id"), shape(item, name)]),
  );
}

const patience = { timeout: 20_000 };
const framesIn = (lines) => lines.filter(({ kind }) => kind === "ws" || kind === "ws-binary");
const outline = ({ message, head }) => (message ? shape(message) : head.slice(0, 8));
const kinds = (frames) => new Set(frames.map(({ message, head }) => message?.type ?? head.slice(0, 8)));

/** What each socket heard of jobs' starts and ends, which no cache changes. */
const milestones = (frames) =>
  frames
    .filter(
      ({ message: { type, data } = {} }) =>
        /^execution_/.test(type) || (type === "executing" && !(data.node && data.prompt_id)),
    )
    .map(({ socket, message }) => [socket, message.type])
    .sort(([a], [b]) => a.localeCompare(b));

const cachedNodes = (frames) =>
  frames.flatMap(({ message }) => (message?.type === "execution_cached" ? [message.data.nodes] : []));
const sameFrames = ({ frames, lines }) => expect(frames.map(outline)).toEqual(framesIn(lines).map(outline));
const sameKinds = ({ frames, lines }) => expect(kinds(frames)).toEqual(kinds(framesIn(lines)));

/** Each recording: the lines that the sandbox departs from on purpose, and what must agree beyond the common checks. */
const CASES = {
  cached: {
    prime: (lines) => [lines.find(({ path }) => path === "/prompt").request.prompt],
    check({ frames, lines }) {
      sameFrames({ frames, lines });
      expect(cachedNodes(frames)).toEqual(cachedNodes(lines));
    },
  },
  "cancel-queued": { stepMs: 50 },
  // Its worker lives on, so only what comes before the death can agree.
  "dead-worker": {
    omit: ({ kind, path }) => kind === "http" && !/^\/(prompt|system_stats)$/.test(path),
    survives: true,
  },
  // It has no asset store, and its classes have no tooltips or hidden inputs.
  discovery: { omit: ({ path }) => /^\/models$|object_info\/[KC]|assets/.test(path) },
  // A null workflow does not break its list of jobs.
  "extra-data": { stepMs: 50, omit: ({ status }) => status === 500 },
  interrupt: { stepMs: 50 },
  jobs: { stepMs: 50 },
  "max-seed": {},
  "missing-class": {},
  "nan-in-history": {},
  "no-client-id": { check: sameKinds },
  // Its videos and sounds are of other formats.
  outputs: { omit: ({ path }) => /view|jobs/.test(path) },
  "own-prompt-id": {},
  "partial-acceptance": {},
  reconnect: { stepMs: 150 },
  // Its limit is tested with a real body, which the recording does not hold.
  "refused-requests": { omit: ({ status }) => status === 413 },
  // Its files do not outlive it.
  restart: { stepMs: 50, omit: ({ path }) => /type=output/.test(path) },
  "runtime-error": {},
  "same-client-id": {},
  // It looks at an input file itself, whatever `is_changed` says.
  "stale-is-changed": {
    check: ({ frames }) => expect(cachedNodes(frames).map(({ length }) => length)).toEqual([0, 0, 4]),
  },
  success: { stepMs: 50, check: sameFrames },
  "success-preview-metadata": { check: sameKinds },
  // It edits no masks, and serves files only whole and as they are.
  upload: { omit: ({ path, status }) => status === 206 || /mask|preview=|object_info/.test(path) },
  "validation-failure": {},
};

describe.runIf(existsSync(ROOT))("beside recordings of ComfyUI 0.33.0", () => {
  test("every recording has a case", () => {
    expect(readdirSync(ROOT).sort()).toEqual(
      Object.keys(CASES)
        .map((name) => `${name}.jsonl`)
        .sort(),
    );
  });

  test.each(Object.entries(CASES))("%s gets replies and frames of the same shape", async (name, options) => {
    const { stepMs, prime, omit, survives, check } = options;
    // The recorded server had saved files before, so its counters were further on.
    const lines = read(name).filter((line) => !omit?.(line) && !/^\/view\?.*_\d{5}_.*output$/.test(line.path));
    const { calls, frames } = await replay(lines, { stepMs, prime: prime?.(lines) });
    expect(calls.length).toBeGreaterThan(0);
    for (const { line, status, reply } of calls) {
      const label = `${line.method} ${line.path} at ${line.t}`;
      expect(status, label).toBe(line.status);
      if (!line.headers["content-type"]?.includes("json")) continue;
      expect({ reply: shape(reply) }, label).toMatchObject({ reply: shape(line.response) });
      if (/^\/(upload\/image|models\/)/.test(line.path)) expect(reply, label).toEqual(line.response);
    }
    if (survives)
      await expect
        .poll(() => frames.filter(({ message }) => message.type === "execution_success"), patience)
        .toHaveLength(2);
    else await expect.poll(() => milestones(frames), patience).toEqual(milestones(framesIn(lines)));
    check?.({ frames, lines });
  });
});
