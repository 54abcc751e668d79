import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { startGesso } from "../../support/start-gesso.ts";
import { startFragileBackend } from "./fragile-backend.ts";

// `pnpm test:faults` is the full version. FAULT_SEED picks other faults.
const IS_FULL = process.env.npm_lifecycle_event === "test:faults";
const [RUNS, ROUNDS] = IS_FULL ? [1000, 16] : [100, 2];
const SEED = Number(process.env.FAULT_SEED ?? 1);
const LOGGED_FAULT = '"level":50';
const FAULTS = ["kill Gesso", "kill a backend", "cut sockets", "silence sockets", "lose a reply"];
const env = { GESSO_RETRY_SECONDS: "0.2", GESSO_BACKEND_GONE_SECONDS: "1", GESSO_MAX_ATTEMPTS: "10" };

/** Every kind of fault once a round, each with a backend to hit and a delay. */
function planFaults() {
  const order = fc.shuffledSubarray(FAULTS, { minLength: FAULTS.length });
  const aim = fc.noBias(fc.record({ target: fc.nat(2), delayMs: fc.nat(120), downMs: fc.nat(1500) }));
  const kinds = fc.sample(order, { seed: SEED, numRuns: ROUNDS }).flat();
  return fc.sample(aim, { seed: SEED, numRuns: kinds.length }).map((each, at) => ({ ...each, kind: kinds[at] }));
}

/** Every tenth request repeats the one before, so that some share a job or come from the cache. */
function inputsOf(index) {
  const number = index % 10 === 9 ? index - 1 : index;
  return { prompt: `picture number ${number}.`, seed: number, steps: 4, width: 64, height: 64 };
}

it(`loses, mixes up and repeats none of ${RUNS} runs, through kills and cut sockets`, {
  timeout: 1_800_000,
}, async () => {
  const journal = [];
  const backends = await Promise.all([1, 2, 3].map(() => startFragileBackend(journal)));
  let gesso = await startGesso({ comfy: backends.map(({ url }) => url), env });
  const restarts = new Map();
  onTestFinished(async () => {
    await Promise.all(restarts.values());
    await Promise.all([gesso.stop(), ...backends.map((backend) => backend.kill())]);
  });

  /** Asks as an app should: again, with the same key, until there is an answer. */
  async function insist(path, init) {
    for (; ; await sleep(100)) {
      const response = await gesso.request(path, init).catch(() => undefined);
      const body = await response?.json().catch(() => undefined);
      if (body && response.ok) return body;
      if (body && response.status !== 503) throw new Error(`${path}: ${JSON.stringify(body)}`);
    }
  }

  const ids = [];
  let next = 0;
  let ended = 0;
  async function caller() {
    for (let index = next++; index < RUNS; index = next++, ended++) {
      const init = { method: "POST", headers: { "idempotency-key": `run-${index}` } };
      let run = await insist("/v1/templates/text-to-image/runs", {
        ...init,
        body: JSON.stringify({ inputs: inputsOf(index) }),
      });
      ids[index] = run.id;
      while (!run.endedAt) run = await insist(`/v1/runs/${run.id}`, { headers: { prefer: "wait=30" } });
    }
  }

  async function strike({ kind, target, downMs }) {
    const backend = backends[target];
    await restarts.get(backend);
    if (kind === "cut sockets") backend.cutSockets();
    if (kind === "silence sockets") backend.silenceSockets();
    if (kind === "lose a reply") backend.loseNextReply();
    if (kind === "kill a backend")
      restarts.set(
        backend,
        backend
          .kill()
          .then(() => sleep(downMs))
          .then(backend.start),
      );
    if (kind !== "kill Gesso") return;
    expect(gesso.log()).not.toContain(LOGGED_FAULT);
    await gesso.kill("SIGKILL");
    gesso = await startGesso({ folder: gesso.folder, env });
  }

  const plan = planFaults();
  async function saboteur() {
    for (const [at, fault] of plan.entries()) {
      while (ended < (0.8 * RUNS * (at + 1)) / plan.length) await sleep(5);
      await sleep(fault.delayMs);
      await strike(fault);
    }
  }
  await Promise.all([saboteur(), ...Array.from({ length: 16 }, caller)]);

  const runs = [];
  for (let cursor = ""; cursor !== null; ) {
    const page = await gesso.get(`/v1/runs?limit=100${cursor && `&cursor=${cursor}`}`);
    runs.push(...page.items);
    cursor = page.nextCursor;
  }
  expect(runs.map(({ id }) => id).sort()).toEqual(ids.toSorted());
  expect(runs.filter(({ status }) => status !== "succeeded")).toEqual([]);

  for (const { id, cachedFrom, outputs } of runs) {
    const bytes = await gesso.bytes(outputs[0].url);
    const embedded = bytes.toString("latin1");
    expect([outputs.length, createHash("sha256").update(bytes).digest("hex")]).toEqual([1, outputs[0].sha256]);
    expect(embedded.match(/picture number \d+\./)[0]).toBe(inputsOf(ids.indexOf(id)).prompt);
    expect(embedded.match(/_run-([0-9a-f]{10})/)[1]).toBe((cachedFrom ?? id).slice(-10));
  }

  // Stricter than "not while it runs": a run is never sent again while the process that got it is alive at all.
  const earlierOf = (sent) => journal.filter(({ mark, at }) => mark === sent.mark && at < sent.at);
  const resent = journal.filter((sent) => earlierOf(sent).length > 0);
  const tooSoon = resent.filter((sent) => earlierOf(sent).some(({ life }) => life.killedAt > sent.at));
  expect(tooSoon.map(({ mark }) => mark)).toEqual([]);
  expect(gesso.log()).not.toContain(LOGGED_FAULT);

  const cached = runs.filter((run) => run.cached).length;
  expect(cached).toBeGreaterThan(0);
  if (IS_FULL) expect(resent.length).toBeGreaterThan(0);
  console.log(
    `Seed ${SEED}: ${RUNS} runs, ${plan.length} faults, ${resent.length} sent again, ${cached} from the cache.`,
  );
});
