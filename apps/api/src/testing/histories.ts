import { parseJson } from "@gesso/graph-core";
import { startTestServer } from "./start-test-server.ts";
import { swatch } from "./workflows.ts";

/** A server with the template `swatch`, and short ways to change and read it. */
export async function startHistory(first = {}) {
  const server = await startTestServer();
  const id = "swatch";
  const file = async (format, ref = "main") =>
    parseJson(
      (await server.request(`/v1/templates/${id}/file?ref=${ref}&format=${format}&stamp=true`)).bytes.toString(),
    );
  const prompt = async (ref = "main") => (await server.request(`/v1/templates/${id}?ref=${ref}`)).body.prompt;
  const values = async (ref = "main") => (await prompt(ref))[1].inputs;
  const push = (content, options = {}) => server.push(id, content, options);
  const root = (await push(swatch(), { message: "First", suggest: false, ...first })).revision;
  const { history, registry } = server.api;
  return {
    server,
    root,
    file,
    prompt,
    values,
    push,
    history,
    /** Commits new values for the picture, on top of a branch. */
    async set(branch, changed, message = "Change") {
      return (await push(swatch({ ...(await values(branch)), ...changed }), { branch, message })).revision;
    },
    branch: (name, from = "main") => history.createBranch.mutate({ id, name, from }),
    merge: (from, into = "main", options = {}) => history.merge.mutate({ id, from, into, ...options }),
    log: async (options = {}) => (await registry.log.query({ id, ...options })).items,
    head: async (ref = "main") => (await registry.get.query({ id, ref })).revision,
  };
}

/** The code, message and details with which a call fails. */
export const failure = (call) =>
  call.then(
    () => Promise.reject(new Error("It did not fail")),
    ({ data, message }) => ({ ...data, message }),
  );
