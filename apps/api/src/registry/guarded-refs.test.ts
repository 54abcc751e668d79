import { stringifyJson } from "@gesso/graph-core";
import { expect, it } from "vitest";
import { startTeam } from "../testing/teams.ts";
import { swatch } from "../testing/workflows.ts";

const commit = { commit: "a".repeat(40), parents: [], author: "Author", time: "2020-01-01T00:00:00Z", message: "Old" };

/** Each call that writes a ref, aimed at `name`, with the unapproved revision that is on `side`. */
async function waysToMove({ api, push, upload }, { id, name, head }) {
  const { template, id: side } = await api.history.revision.query({ id, ref: "side" });
  const at = { id, branch: name, message: "Change" };
  const draft = { ...at, template, base: head, stamp: "tab.1" };
  const fromGit = async (refs) => {
    const commits = [{ ...commit, template: (await upload(stringifyJson(template))).id }];
    const branches = [{ name: "from-git", commit: commit.commit }];
    return api.history.import.mutate({ id, commits, branches, labels: [], versions: [], ...refs });
  };
  return [
    () => push(id, swatch({ color: 7 }), { branch: name, force: true }),
    () => api.registry.label.mutate({ id, label: name, ref: side }),
    () => api.registry.fix.mutate({ ...at, head }),
    () => api.history.createBranch.mutate({ id, name, from: side }),
    () => api.history.deleteBranch.mutate({ id, name, force: true }),
    () => api.history.merge.mutate({ id, into: name, from: side, head }),
    () => api.history.revert.mutate({ ...at, revision: side, head }),
    () => api.history.restore.mutate({ ...at, revision: side, head }),
    () => api.drafts.save.mutate({ ...draft, after: null }),
    () => api.drafts.commit.mutate({ ...draft, after: draft.stamp, head }),
    () => api.reviews.open.mutate({ id, source: "side", target: name }).then(({ number }) => merge(api, number)),
    () => fromGit({ branches: [{ name, commit: commit.commit }] }),
    () => fromGit({ labels: [{ name, commit: commit.commit }] }),
    () => fromGit({ versions: [{ number: 2, commit: commit.commit, by: "Lead", time: commit.time }], approvals: true }),
  ];
}

async function merge({ reviews }, number) {
  return reviews.merge.mutate({ number, seen: (await reviews.get.query({ number })).seen });
}

it("lets no push, merge, draft or import move approved, a version or a protected label, even for an admin", async () => {
  const { id, first, owner, author, lead, rules } = await startTeam();
  await rules({ protectedLabels: ["live", "unset"] });
  await lead.api.registry.label.mutate({ id, label: "live", ref: "v1" });
  await author.branch("side");
  await author.set("side", { color: 1 });

  const expected = { approved: first, live: first, v1: first, unset: undefined, v2: undefined };
  const found = {};
  for (const name of Object.keys(expected)) {
    for (const who of [author, owner]) {
      for (const move of await waysToMove(who, { id, name, head: first }))
        await move().catch(({ data, message }) =>
          expect(`${data.code} ${message}`).not.toMatch(/^internal|Invalid input/),
        );
    }
  }
  for (const name of Object.keys(expected))
    found[name] = (await owner.request(`/v1/templates/${id}?ref=${name}`)).body.revision;
  expect(found).toEqual(expected);
});
