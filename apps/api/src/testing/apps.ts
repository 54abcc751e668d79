import { connectAs } from "./start-test-server.ts";

/** A client with a new app token. */
export async function addApp(server, options = {}) {
  const { id, token } = await server.api.tokens.create.mutate({ name: "Shop", ...options });
  return { id, ...connectAs(server, token) };
}
