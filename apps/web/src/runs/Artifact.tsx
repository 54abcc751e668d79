import type { Manifest } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { CopyButton } from "../design/CopyButton.tsx";
import { Facts } from "../design/Facts.tsx";
import { formatBytes, formatDuration, plural } from "../design/format.ts";
import { Section } from "../design/Section.tsx";
import { refOf } from "./run.ts";

/** A run's sealed record: where it ran, with which models, where the time went, and the hash of every file. */
export function Artifact({ manifest, sha256 }: { manifest: Manifest; sha256: string | null }) {
  const { environment, models, packs } = manifest;
  const files = [...(sha256 ? [{ path: "manifest.json", size: undefined, sha256 }] : []), ...manifest.files];
  const withVersion = (pack: string) =>
    [pack, environment?.packs.find(({ name }) => name === pack)?.version].join(" ").trim();
  return (
    <>
      <Section title="Environment">
        <Facts
          rows={[
            ["ComfyUI", environment ? environment.comfyui : "Never reached"],
            ["Python", environment?.python?.split(" ")[0]],
            ["PyTorch", environment?.pytorch],
            ["System", environment?.os],
            ["Devices", environment?.devices.map((device) => device.name).join("\n") || null],
            ["Models", [...new Set(models.map((model) => model.name))].join("\n") || "None"],
            ["Node packs", packs.map(withVersion).join("\n") || "None"],
          ]}
        />
      </Section>
      <Timings manifest={manifest} />
      <Section title="Files">
        <ul className="space-y-2">
          {files.map(({ path, size, sha256 }) => (
            <li key={path} className="flex items-center gap-2">
              <div className="min-w-0 flex-1">
                <p className="flex justify-between gap-3">
                  <span className="truncate">{path}</span>
                  <span className="flex-none text-faint text-xs/5 tabular-nums">
                    {size !== undefined && formatBytes(size)}
                  </span>
                </p>
                <p title={sha256} className="truncate font-mono text-faint text-xs">
                  {sha256}
                </p>
              </div>
              <CopyButton text={sha256} label={`Copy the SHA-256 of ${path}`} className="-mr-2" />
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}

function Timings({ manifest }: { manifest: Manifest }) {
  const { nodes, cachedNodes, template } = manifest;
  if (nodes.length + cachedNodes.length === 0) return null;
  const longest = nodes.reduce((most, { ms }) => Math.max(most, ms), 1);
  return (
    <Section title="Node timings">
      <ul className="space-y-1">
        {nodes.map(({ node, title, ms }) => (
          <li key={node} className="grid grid-cols-[minmax(0,1fr)_4.5rem_4.25rem] items-center gap-2">
            {manifest.draft ? (
              <span className="truncate">
                {title} <span className="text-faint">#{node}</span>
              </span>
            ) : (
              <Link
                to="/templates/$id"
                params={{ id: template }}
                search={{ ref: refOf(manifest), node }}
                className="truncate rounded-xs hover:underline"
              >
                {title} <span className="text-faint">#{node}</span>
              </Link>
            )}
            <span className="h-1.5 min-w-0.5 rounded-full bg-accent/70" style={{ width: `${(100 * ms) / longest}%` }} />
            <span className="text-right text-faint text-xs tabular-nums">{formatDuration(ms)}</span>
          </li>
        ))}
      </ul>
      {cachedNodes.length > 0 && (
        <p className="mt-2 text-faint text-xs">
          {plural(cachedNodes.length, "node")} came from ComfyUI's cache:{" "}
          {cachedNodes.map((node) => `#${node}`).join(", ")}.
        </p>
      )}
    </Section>
  );
}
