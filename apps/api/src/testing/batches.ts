import { join } from "node:path";
import { stringifyJson } from "@gesso/graph-core";
import Database from "better-sqlite3";

/** Asks for a batch over REST. */
export const startBatch = (client, id, body, headers = {}) =>
  client.request(`/v1/templates/${id}/batches`, { method: "POST", body: stringifyJson(body), headers });

/** A batch's results, once each of its runs has ended. */
export async function batchEnded(client, { id }) {
  const read = async () => (await client.request(`/v1/batches/${id}/results`)).body;
  for (const { run } of (await read()).runs) await client.ended(run);
  return read();
}

/** Runs a statement on a test server's database. */
export function sql(server, statement, ...values) {
  const db = new Database(join(server.data, "gesso.db"));
  try {
    const prepared = db.prepare(statement);
    return prepared.reader ? prepared.all(...values) : prepared.run(...values);
  } finally {
    db.close();
  }
}
