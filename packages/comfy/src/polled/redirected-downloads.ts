import { Readable } from "node:stream";
import { BackendError, type RemoteFile } from "../backend.ts";
import type { Settings } from "../options.ts";
import type { Reply } from "../transport/call.ts";
import { closedFailure } from "../transport/failures.ts";
import { HttpClient } from "../transport/http-client.ts";
import { downloadFailure } from "../transport/transfer.ts";

const MAX_REDIRECTS = 3;

/** Downloads that a backend hands over to its storage by a signed address. No key goes there. */
export class RedirectedDownloads {
  readonly #settings: Settings;
  readonly #http: HttpClient;
  readonly #stores = new Map<string, HttpClient>();

  constructor(settings: Settings, http: HttpClient) {
    this.#settings = settings;
    this.#http = http;
  }

  /** Streams the file that the backend serves at this path. */
  async open(file: RemoteFile, firstPath: string): Promise<Readable> {
    let [client, path] = [this.#http, firstPath];
    for (let redirects = 0; ; redirects++) {
      const reply = await client.stream({ path }).catch((error) => {
        // That nothing listens at the storage does not mean that the backend has crashed.
        throw client === this.#http ? error : Object.assign(error, { isGone: false });
      });
      if (reply instanceof Readable) return reply;
      const { location } = reply.headers;
      if (!isRedirect(reply) || !location) throw this.#failure(client, file, reply);
      const target = URL.parse(location, client.url + path);
      if (!target || redirects >= MAX_REDIRECTS || !this.#mayFollow(target)) throw this.#badRedirect(file);
      const isOwn = client === this.#http && target.href.startsWith(`${client.url}/`);
      if (!isOwn) client = this.#store(target.origin);
      path = (target.origin + target.pathname + target.search).slice(client.url.length);
    }
  }

  close(): void {
    for (const store of this.#stores.values()) store.close();
  }

  #mayFollow({ protocol }: URL): boolean {
    return protocol === "https:" || (protocol === "http:" && this.#http.url.startsWith("http:"));
  }

  #store(origin: string): HttpClient {
    if (this.#http.isClosed) throw closedFailure(this.#http.url);
    const store = this.#stores.get(origin) ?? new HttpClient({ ...this.#settings, url: origin, keys: {} });
    this.#stores.set(origin, store);
    return store;
  }

  #failure(client: HttpClient, file: RemoteFile, reply: Reply): BackendError {
    if (client === this.#http || reply.status === 404 || reply.status === 410) {
      return downloadFailure(this.#http.url, file, reply);
    }
    // The body is left out, since a store's error repeats the signature.
    const cause = `The storage of ${this.#http.url}, at ${client.url}, answered HTTP ${reply.status}`;
    return new BackendError("unreachable", `${cause} for ${JSON.stringify(file.filename)}. Try again.`);
  }

  #badRedirect(file: RemoteFile): BackendError {
    const cause = `${this.#http.url} redirects ${JSON.stringify(file.filename)} too often, or to an address that is not HTTPS`;
    return new BackendError("refused", `${cause}. Check the backend's address, and any proxy before it.`);
  }
}

/** Whether a reply sends us elsewhere. */
export function isRedirect({ status }: Reply): boolean {
  return [301, 302, 303, 307, 308].includes(status);
}
