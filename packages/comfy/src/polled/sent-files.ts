import type { LocalFile } from "../backend.ts";

const MAX_FILES = 10_000;

interface Store {
  /** Returns what the backend calls the file. */
  upload(file: LocalFile): Promise<string>;
  has(handle: string): Promise<boolean>;
}

/** The input files that we sent to a backend which names them itself, so that each is sent once. */
export class SentFiles {
  readonly #store: Store;
  readonly #handles = new Map<string, string>();

  constructor(store: Store) {
    this.#store = store;
  }

  /** What the backend calls the file of this name, if we sent it. */
  handleOf(name: string): string | undefined {
    return this.#handles.get(name);
  }

  /** Sends a file unless the backend still has it, and returns what the backend calls it. */
  async send(file: LocalFile): Promise<string> {
    const known = this.#handles.get(file.name);
    const handle = known !== undefined && (await this.#store.has(known)) ? known : await this.#store.upload(file);
    this.#handles.delete(file.name);
    this.#handles.set(file.name, handle);
    const [oldest] = this.#handles.keys();
    if (oldest !== undefined && this.#handles.size > MAX_FILES) this.#handles.delete(oldest);
    return handle;
  }
}
