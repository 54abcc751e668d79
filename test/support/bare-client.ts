import { randomUUID } from "node:crypto";
import { once } from "node:events";
import WebSocket from "ws";

/** The address of the real ComfyUI that live tests and benchmarks use. */
export function comfyUrl() {
  const url = process.env.COMFYUI_URL;
  if (!url) throw new Error("Set COMFYUI_URL to a running ComfyUI, such as http://127.0.0.1:8188.");
  return url.replace(/\/+$/, "");
}

/** The least that a script can do to get a picture from ComfyUI. It shares no code with Gesso, and keeps no record. */
export async function connectBareClient(url) {
  const clientId = randomUUID();
  const socket = new WebSocket(`${url.replace(/^http/, "ws")}/ws?clientId=${clientId}`);
  await once(socket, "open");

  function nextEnd() {
    return new Promise((resolve, reject) => {
      let image;
      socket.on("message", function listen(frame, isBinary) {
        const { type, data } = isBinary ? {} : JSON.parse(frame.toString());
        if (type === "executed") image ??= data.output?.images?.[0];
        if (type === "execution_error") reject(new Error(data.exception_message));
        if (type !== "execution_success") return;
        socket.off("message", listen);
        resolve(image);
      });
    });
  }

  return {
    async upload(bytes, name) {
      const form = new FormData();
      form.set("image", new Blob([bytes]), name);
      return (await (await fetch(`${url}/upload/image`, { method: "POST", body: form })).json()).name;
    },
    /** Runs a prompt, given as an object or as JSON text, and returns its first picture. */
    async run(prompt) {
      const ended = nextEnd();
      const body = `{"client_id":"${clientId}","prompt":${typeof prompt === "string" ? prompt : JSON.stringify(prompt)}}`;
      const response = await fetch(`${url}/prompt`, { method: "POST", body });
      const reply = await response.text();
      if (!response.ok) throw new Error(reply);
      return Buffer.from(await (await fetch(`${url}/view?${new URLSearchParams(await ended)}`)).arrayBuffer());
    },
    close: () => socket.close(),
  };
}
