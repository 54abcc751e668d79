import { Readable } from "node:stream";
import { BackendError } from "../backend.ts";
import { isRedirect } from "../polled/redirected-downloads.ts";
import { SentFiles } from "../polled/sent-files.ts";
import { gist } from "../transport/failures.ts";
import { fileForm } from "../transport/file-form.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { readUploaded, viewPath } from "../transport/transfer.ts";

/** The input files on Comfy Cloud. */
export function cloudInputs(http: HttpClient): SentFiles {
  return new SentFiles({
    async upload(file) {
      // Unlike ComfyUI, it takes an upload for an output unless told.
      const reply = await http.send({ path: "/api/upload/image", body: fileForm("image", file, { type: "input" }) });
      if (reply.status !== 400 && reply.status !== 413) return readUploaded(http.url, reply);
      const next = "Comfy Cloud takes at most 50 MB, 16,384 pixels a side and 64 megapixels. Use a smaller file.";
      throw new BackendError("refused", `${http.url} refused an input file${gist(reply.text)}. ${next}`);
    },
    async has(filename) {
      const reply = await http.stream({ path: `/api${viewPath({ filename, subfolder: "", type: "input" })}` });
      if (!(reply instanceof Readable)) return isRedirect(reply);
      reply.destroy();
      return true;
    },
  });
}
