import { posix } from "node:path";
import { isJsonObject, type JsonObject, stringifyJson } from "@gesso/graph-core";
import { drawScene } from "../art/draw-scene.ts";
import { type FileStore, innerPath } from "../file-store.ts";
import { LIMITS } from "../limits.ts";
import { embedText } from "../media/embed-text.ts";
import { renderClip } from "../media/render-clip.ts";
import { renderMesh } from "../media/render-mesh.ts";
import { renderPicture } from "../media/render-picture.ts";
import { renderSound } from "../media/render-sound.ts";
import type { Job, NodeOutput } from "../queue/job.ts";
import type { Reporter } from "../queue/reporter.ts";
import type { NodeCall } from "./node-call.ts";
import type { Picture, Value } from "./value.ts";

interface Surroundings {
  job: Job;
  files: FileStore;
  reporter: Reporter;
  signal: AbortSignal;
}

const MESH = /MESH|FILE_3D|SPLAT|POINT_CLOUD/;

/** Makes the files and texts of one job's output nodes. */
export class Saver {
  readonly #around: Surroundings;
  #pictures = 0;
  #pixels = 0;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  /** What an output node shows, chosen by the types that it takes and gives. */
  async save(call: NodeCall, results: Value[]): Promise<NodeOutput | null> {
    const theme = call.theme();
    const inputs = [...call.inputs.values()];
    const takes = (type: RegExp) => inputs.some((value) => type.test(value.type));
    const standIn = (extension: string, bytes: Buffer) => [
      this.#store(call, { extension, bytes, suffix: "_placeholder" }),
    ];

    if (call.specs[0]?.type === "*") return { text: [describe(inputs[0])] };
    if (takes(MESH) || /3D/.test(call.name) || results.some((value) => MESH.test(value.type))) {
      return { "3d": standIn("glb", renderMesh(theme)) };
    }
    if (takes(/^SVG$/)) return { images: standIn("svg", Buffer.from(drawScene(theme, { width: 1024, height: 1024 }))) };
    const pictured = inputs.filter((value) => value.picture && value.type !== "LATENT");
    const isClip = takes(/^VIDEO$/) || (call.picture && call.input("fps", "frame_rate"));
    if (isClip && call.picture) {
      this.#spend({ ...call.picture, count: 1 });
      const clip = standIn("webp", await renderClip(call.picture, theme));
      return call.name.startsWith("VHS_") ? { gifs: clip } : { images: clip, animated: [true] };
    }
    if (takes(/^AUDIO$/)) return { audio: standIn("wav", renderSound(theme)) };
    const images = pictured.filter((value) => value.type === "IMAGE");
    const shown = [images, pictured, results.filter((value) => value.type === "IMAGE")].find(
      (values) => values.length > 0,
    );
    if (shown) return this.#saveImages(call, shown);

    const text = call.text("text", "string");
    if (text === undefined)
      return { text: [`Placeholder: the sandbox does not write what ${call.nodeClass.title} saves.`] };
    const extension = /^\w{1,8}$/.exec(call.text("format") ?? "")?.[0] ?? "txt";
    return { text: [text], files: [this.#store(call, { extension, bytes: Buffer.from(text) })] };
  }

  async #saveImages(call: NodeCall, values: Value[]): Promise<NodeOutput | null> {
    const { job, reporter, signal } = this.#around;
    const extra = isJsonObject(job.extra.extra_pnginfo) ? job.extra.extra_pnginfo : {};
    const images: JsonObject[] = [];
    for (const { picture, theme, type } of values) {
      if (!picture) continue;
      this.#spend(picture);
      for (let index = 0; index < picture.count; index++) {
        signal.throwIfAborted();
        const image = await renderPicture(picture, theme, index);
        const png = await (type === "MASK" ? image.greyscale() : image)
          .png({ compressionLevel: 4, adaptiveFiltering: true })
          .toBuffer();
        if (call.name === "SaveImageWebsocket") reporter.preview({ node: call.id, format: "png", bytes: png });
        else
          images.push(
            this.#store(call, { extension: "png", bytes: embedText(png, { prompt: job.prompt, ...extra }), index }),
          );
      }
    }
    return images.length > 0 ? { images } : null;
  }

  #spend({ width, height, count }: Picture): void {
    this.#pictures += count;
    this.#pixels += width * height * count;
    if (this.#pictures <= LIMITS.jobPictures && this.#pixels <= LIMITS.jobPixels) return;
    const most = `${LIMITS.jobPictures} pictures and ${LIMITS.jobPixels / 1e6} megapixels a job`;
    throw new Error(
      `${count} pictures of ${width} × ${height} are too many for the sandbox, which stops at ${most}. Use a smaller batch.`,
    );
  }

  #store(call: NodeCall, file: { extension: string; bytes: Buffer; suffix?: string; index?: number }): JsonObject {
    const prefix = call.text("filename_prefix");
    const isKept = call.input("save_output")?.scalar !== false && (prefix !== undefined || /Save/.test(call.name));
    const type = isKept ? "output" : "temp";
    const name = (prefix ?? (isKept ? "ComfyUI" : "ComfyUI_temp"))
      .replaceAll("%width%", String(call.picture?.width ?? 0))
      .replaceAll("%height%", String(call.picture?.height ?? 0))
      .replaceAll("%batch_num%", String(file.index ?? 0));
    const stem = innerPath(name + (file.suffix ?? ""));
    if (stem === null)
      throw new Error("filename_prefix is too long, or leads outside the output folder. Use a short relative name.");
    const { dir, base } = posix.parse(
      this.#around.files.add(type, { stem: name ? stem : "ComfyUI", extension: file.extension }, file.bytes),
    );
    return { filename: base, subfolder: dir, type };
  }
}

function describe(value: Value | undefined): string {
  if (value?.scalar === undefined) return `Placeholder for a value of type ${value?.type ?? "unknown"}.`;
  return typeof value.scalar === "string" ? value.scalar : stringifyJson(value.scalar);
}
