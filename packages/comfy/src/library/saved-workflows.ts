import { asList, asNumber, asObject, asText, tryParse } from "../replies/fields.ts";
import { statusFailure } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";
import type { Library } from "./library.ts";
import { textOf } from "./read-optional.ts";
import { segment } from "./segment.ts";
import { sendAsUser } from "./send-as-user.ts";

/** The workflows that ComfyUI's own interface lists in its sidebar. */
export function savedWorkflowsOf(http: HttpClient, user: string): Pick<Library, "saved" | "readSaved" | "save"> {
  const read = async (path: string) => textOf(http, await sendAsUser(http, user, { path }));
  return {
    async saved() {
      const text = await read("/userdata?dir=workflows&recurse=true&full_info=true");
      const files = asList(tryParse(text ?? "")).map(asObject);
      return files
        .map(({ path, modified }) => ({ path: asText(path) ?? "", modified: inMilliseconds(asNumber(modified)) }))
        .filter(({ path }) => /\.json$/i.test(path))
        .sort((a, b) => b.modified - a.modified);
    },
    readSaved: async (path) => read(routeOf(path)),
    async save(path, text, { overwrite }) {
      const body = { type: "application/json", content: Buffer.from(text) };
      const reply = await sendAsUser(http, user, { path: `${routeOf(path)}?overwrite=${overwrite}`, body, once: true });
      if (reply.status !== 200 && reply.status !== 409) throw statusFailure(http.url, reply);
      return reply.status === 200;
    },
  };
}

// The server decodes the name twice.
function routeOf(path: string): string {
  return `/userdata/${segment(`workflows/${path.replaceAll("%", "%25")}`)}`;
}

// Old servers count in seconds.
function inMilliseconds(time: number): number {
  return Math.round(time < 1e11 ? time * 1000 : time);
}
