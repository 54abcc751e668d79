import type { TriedOn } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { Age } from "../design/Age.tsx";
import { Facts } from "../design/Facts.tsx";
import { formatBytes } from "../design/format.ts";
import { Section } from "../design/Section.tsx";
import { deviceName } from "./Devices.tsx";

/** What an approved version had run on when it was approved. */
export function TriedOnSection({ version, triedOn }: { version: string; triedOn: TriedOn | null }) {
  if (!triedOn) {
    return (
      <Section title="Tried on">
        <p className="text-faint">
          Never tried: {version} was approved with no successful run on a real backend on record.
        </p>
      </Section>
    );
  }
  const { run, backend, at, environment } = triedOn;
  const { comfyui, pytorch, python, devices, packs, models } = environment;
  const lines = (texts: string[]) => texts.join("\n") || null;
  const aside = (
    <Link to="/runs/$id" params={{ id: run }} className="link text-xs">
      See the run
    </Link>
  );
  const place = (
    <Link to="/backends/$name" params={{ name: backend }} className="link">
      {backend}
    </Link>
  );
  return (
    <Section title="Tried on" aside={aside}>
      <Facts
        rows={[
          ["Backend", place],
          ["When", <Age key="age" at={at} />],
          ["ComfyUI", comfyui],
          ["PyTorch", pytorch],
          ["Python", python],
          ["Device", lines(devices.map(({ name }) => deviceName(name)))],
          ["Packs", lines(packs.map(({ name, version }) => `${name} ${version ?? ""}`))],
          ["Models", lines(models.map(({ name, size }) => (size === null ? name : `${name} · ${formatBytes(size)}`)))],
        ]}
      />
    </Section>
  );
}
