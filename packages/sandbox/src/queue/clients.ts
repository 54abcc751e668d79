import { stringifyJson } from "@gesso/graph-core";
import type { WebSocket } from "ws";
import { LIMITS } from "../limits.ts";

/** One open socket. */
export interface Client {
  socket: WebSocket;
  /** It asked for previews that name their job and node. */
  labeledPreviews: boolean;
}

/** A picture sent on the socket. */
export interface Preview {
  job: string;
  node: string;
  format: "jpeg" | "png";
  bytes: Buffer;
}

/** The open sockets, by client id. A null id stands for everyone. */
export class Clients {
  /** The node that is running, which its client is told again if it reconnects. */
  executing: { client: string; node: string } | null = null;
  readonly #clients = new Map<string, Client>();

  /** Adds a socket, which takes over from an earlier one of the same id. */
  add(id: string, client: Client): void {
    this.#clients.set(id, client);
    // As in ComfyUI, the earlier socket takes the later one with it when it closes.
    client.socket.on("close", () => this.#clients.delete(id));
  }

  send(id: string | null, type: string, data: object): void {
    this.#each(id, () => stringifyJson({ type, data }));
  }

  sendPreview(id: string | null, { job, node, format, bytes }: Preview): void {
    const ids = { node_id: node, prompt_id: job, display_node_id: node, parent_node_id: null, real_node_id: node };
    const label = Buffer.from(stringifyJson({ ...ids, image_type: `image/${format}` }));
    this.#each(id, ({ labeledPreviews }) =>
      Buffer.concat(
        labeledPreviews ? [header(4, label.length), label, bytes] : [header(1, format === "png" ? 2 : 1), bytes],
      ),
    );
  }

  #each(id: string | null, frame: (client: Client) => string | Buffer): void {
    for (const client of id === null ? this.#clients.values() : [this.#clients.get(id)]) {
      if (client && client.socket.bufferedAmount > LIMITS.socketBacklogBytes) client.socket.terminate();
      else client?.socket.send(frame(client));
    }
  }
}

function header(kind: number, word: number): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeUInt32BE(kind, 0);
  bytes.writeUInt32BE(word, 4);
  return bytes;
}
