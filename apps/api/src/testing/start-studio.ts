import { stringifyJson } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { startBackend } from "./start-backend.ts";
import { node } from "./workflows.ts";

const GB = 2 ** 30;

/** A prompt that needs a model, and a node of the pack `grain-nodes`. */
export const grainy = (model = "4x.safetensors") => ({
  1: node("EmptyImage", { width: 32, height: 16, batch_size: 1, color: 0 }),
  2: node("UpscaleModelLoader", { model_name: model }),
  3: node("ImageUpscaleWithModel", { upscale_model: ["2", 0], image: ["1", 0] }),
  4: node("Grain", { image: ["3", 0] }),
  5: node("SaveImage", { filename_prefix: "grainy", images: ["4", 0] }),
});

/**
 * A stand-in ComfyUI with models, a pack, a log and ComfyUI-Manager 3. Change `has` and call `restart()`, which keeps the
 * address. `asked` holds what was posted to Manager and to `/free`.
 */
export async function startStudio(options = {}) {
  const has = {
    pytorch: "2.8.0",
    manager: true,
    isInstalling: false,
    /** Null for no pack. */
    pack: { version: "1.0.0", inputs: [] },
    /** Sizes, by name, in `upscale_models`. */
    models: { "4x.safetensors": 64_000_000 },
    embeddings: ["blur"],
    log: ["Starting server"],
  };
  const backend = await startBackend({ ...options, catalog: catalogOf(has) });
  const asked = [];
  backend.intercept = (request, response) => {
    const path = request.url.split("?")[0].replace(/^\/api/, "");
    const reply = request.method === "GET" ? answer(has, path) : undefined;
    if (reply !== undefined) return Boolean(response.end(typeof reply === "string" ? reply : stringifyJson(reply)));
    if (request.method !== "POST" || !/^\/(free|manager\/)/.test(path)) return false;
    request.toArray().then((chunks) => {
      asked.push({ path, body: JSON.parse(chunks.join("")) });
      if (path === "/manager/queue/start") has.isInstalling = true;
      response.end();
    });
    return true;
  };
  async function restart() {
    await backend.stop();
    await backend.start({ catalog: catalogOf(has) });
  }
  return Object.assign(backend, { has, asked, restart, name: new URL(backend.url).host });
}

function catalogOf({ pack, models, embeddings }) {
  const { EmptyImage, UpscaleModelLoader, ImageUpscaleWithModel, SaveImage, ImageInvert } = bundledCatalog().classes;
  const inputs = [{ ...UpscaleModelLoader.inputs[0], options: Object.keys(models) }];
  const grain = pack && { ...ImageInvert, pack: "grain-nodes", inputs: [...ImageInvert.inputs, ...pack.inputs] };
  const core = { EmptyImage, UpscaleModelLoader: { ...UpscaleModelLoader, inputs }, ImageUpscaleWithModel, SaveImage };
  return { listsFiles: true, embeddings, classes: { ...core, ...(grain && { Grain: grain }) } };
}

function answer(has, path) {
  const device = { name: "cuda:0 NVIDIA GeForce RTX 4090", type: "cuda", vram_total: 24 * GB, vram_free: 9 * GB };
  const system = { os: "linux", comfyui_version: "0.33.0", python_version: "3.12.4", pytorch_version: has.pytorch };
  const manager = has.manager && {
    "/manager/version": "V3.41",
    "/manager/queue/status": { total_count: Number(has.isInstalling), done_count: 0, is_processing: has.isInstalling },
    "/customnode/installed": has.pack ? { "grain-nodes": { ver: has.pack.version, cnr_id: "grain-nodes" } } : {},
  };
  return {
    "/system_stats": { system, devices: [device] },
    "/experiment/models": [{ name: "upscale_models" }],
    "/experiment/models/upscale_models": Object.entries(has.models).map(([name, size]) => ({
      name,
      size,
      modified: 1.7e9,
    })),
    "/view_metadata/upscale_models": { "modelspec.title": "Four times", "modelspec.license": "MIT" },
    "/internal/logs/raw": { entries: has.log.map((text) => ({ t: "2030-01-01T10:00:00", m: `${text}\n` })) },
    ...manager,
  }[path];
}
