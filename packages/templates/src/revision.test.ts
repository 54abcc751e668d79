import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { encodeRevision } from "./revision.ts";
import { basic, draft, sampler } from "./testing/workflows.ts";

const { template } = draft(basic());
const revision = {
  parents: [],
  template,
  prompt: basic(),
  variables: [],
  author: "Owner",
  time: "2026-01-01T00:00:00.000Z",
  message: "Füchse 🦊",
};

describe("a revision's name", () => {
  it("is the SHA-256 of its text, whatever the order of keys", () => {
    const { id, text } = encodeRevision(revision);
    expect(id).toBe(createHash("sha256").update(text).digest("hex"));
    expect(encodeRevision({ ...revision, template: Object.fromEntries(Object.entries(template).reverse()) }).id).toBe(
      id,
    );
  });

  it("changes with each part, down to the last digit of a big seed", () => {
    const changes = [
      {},
      { parents: ["a"] },
      { template: { ...template, title: "Other" } },
      { prompt: basic({ 5: sampler({ seed: 2n ** 64n - 1n }) }) },
      { prompt: basic({ 5: sampler({ seed: 2n ** 64n - 2n }) }) },
      { variables: [{ kind: "wildcard", node: "3", input: "text" }] },
      { author: "Other" },
      { time: "2026-01-01T00:00:00.001Z" },
      { message: "Other" },
    ];
    expect(new Set(changes.map((change) => encodeRevision({ ...revision, ...change }).id)).size).toBe(changes.length);
  });
});
