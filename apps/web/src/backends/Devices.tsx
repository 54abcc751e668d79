import type { BackendView } from "@gesso/api";
import { Cpu } from "lucide-react";
import { formatBytes } from "../design/format.ts";
import { ProgressBar } from "../design/ProgressBar.tsx";

type Device = Extract<BackendView["health"], { up: true }>["environment"]["devices"][number];

/** A device as people name it: ComfyUI's `cuda:0 NVIDIA L4 : cudaMallocAsync` is `NVIDIA L4`. */
export function deviceName(name: string): string {
  return name === "cpu" ? "CPU" : name.replace(/^\w+:\d+ | : \w+$/g, "");
}

/** A backend's devices, and how full their memory is. */
export function Devices({ devices }: { devices: Device[] }) {
  return [...devices.entries()].map(([index, { name, vramFree, vramTotal }]) => (
    <div key={index} className="space-y-2 rounded-lg bg-wash px-3 py-2.5">
      <div className="flex flex-wrap items-center gap-x-2">
        <Cpu size={15} className="text-soft" />
        <span title={name} className="wrap-anywhere mr-auto font-medium">
          {deviceName(name)}
        </span>
        {vramTotal > 0 && (
          <span className="text-soft text-xs tabular-nums">
            {formatBytes(vramFree)} free of {formatBytes(vramTotal)}
          </span>
        )}
      </div>
      {vramTotal > 0 && <ProgressBar label="Memory in use" fraction={Math.max(0, 1 - vramFree / vramTotal)} />}
    </div>
  ));
}
