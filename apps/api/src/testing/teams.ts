import { parseJson } from "@gesso/graph-core";
import { expect } from "vitest";
import { addPerson } from "./people.ts";
import { connectAs, startTestServer } from "./start-test-server.ts";
import { swatch } from "./workflows.ts";

/** A server with an author and two reviewers besides its owner, and the template `swatch`, approved as v1. */
export async function startTeam(options = {}) {
  const id = "swatch";
  const server = await startTestServer(options);
  const join = (role, name) => asMember({ ...addPerson(server, role, name) });
  const [author, lead, second] = [join("author", "Author"), join("reviewer", "Lead"), join("reviewer", "Second")];
  const owner = asMember(server);

  function asMember(person) {
    const { reviews, history } = person.api;
    const seen = async (number) => (await reviews.get.query({ number })).seen;
    const file = async (ref) =>
      parseJson((await person.request(`/v1/templates/${id}/file?ref=${ref}`)).bytes.toString());
    /** Commits the template file of a branch, as `change` leaves it. */
    async function edit(branch, change, options = {}) {
      const template = await file(branch);
      change(template);
      return (await person.push(id, template, { branch, force: true, ...options })).revision;
    }
    return {
      ...person,
      reviews,
      seen,
      edit,
      /** Commits new values for the picture, and for the defaults that stand for them. */
      set: (branch, values, options = {}) =>
        edit(
          branch,
          ({ graph, params }) => {
            for (const [name, value] of Object.entries(values)) {
              graph.nodes[1].inputs[name].value = value;
              for (const param of params) if (param.targets[0].input === name) param.default = value;
            }
          },
          options,
        ),
      branch: (name, from = "main") => history.createBranch.mutate({ id, name, from }),
      open: async (source, more = {}) => (await reviews.open.mutate({ id, source, ...more })).number,
      judge: async (number, verdict = "approve") => reviews.judge.mutate({ number, seen: await seen(number), verdict }),
      merge: async (number, more = {}) => reviews.merge.mutate({ number, seen: await seen(number), ...more }),
      blockers: async (number) => (await reviews.standing.query({ number })).blockers.map(({ code }) => code),
      inbox: async () => (await reviews.inbox.query()).map(({ number, reason }) => `${number} ${reason}`),
    };
  }

  const mappings = ["color", "height"].map((name) => `${name}=1.${name}`);
  const first = (await author.push(id, swatch(), { message: "First", suggest: false, mappings })).revision;
  await lead.api.registry.approve.mutate({ id });
  return {
    id,
    server,
    first,
    owner,
    author,
    lead,
    second,
    join,
    rules: (rules) => owner.reviews.setRules.mutate({ id, rules }),
    /** What apps get. */
    approved: async () => (await server.request(`/v1/templates/${id}`)).body,
    app: async (name) => connectAs(server, (await server.api.tokens.create.mutate({ name, scope: "run" })).token),
    /** Opens a review of a new branch with new values. */
    async propose(branch, values, by = author) {
      await by.branch(branch);
      await by.set(branch, values);
      return by.open(branch);
    },
    /** A review's evidence, once nothing is running. */
    async evidence(number) {
      const read = () => owner.reviews.evidence.query({ number });
      await expect.poll(async () => (await read()).pending, { timeout: 20_000 }).toBe(false);
      return read();
    },
  };
}
