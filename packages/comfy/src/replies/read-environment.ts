import type { JsonObject } from "@gesso/graph-core";
import type { Environment } from "../backend.ts";
import { asList, asNumber, asObject, asText } from "./fields.ts";

/** Picks the facts worth keeping from `/system_stats`, by name, so that `argv` stays behind. */
export function readEnvironment(stats: JsonObject): Environment {
  const system = asObject(stats.system);
  return {
    comfyui: asText(system.comfyui_version),
    python: asText(system.python_version)?.split(" ")[0] ?? null,
    pytorch: asText(system.pytorch_version),
    os: asText(system.os),
    devices: asList(stats.devices)
      .map(asObject)
      .map((device) => ({
        name: asText(device.name) ?? "unknown",
        type: asText(device.type) ?? "unknown",
        vramTotal: asNumber(device.vram_total),
        vramFree: asNumber(device.vram_free),
      })),
  };
}
