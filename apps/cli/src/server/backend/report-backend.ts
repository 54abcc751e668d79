import type { DriftView, Examined, Inventory, UnfitTemplate } from "@gesso/api";
import { formatTable, oneLine } from "../../print.ts";
import { localTime } from "../local-time.ts";
import { describePrice, stateOf } from "./describe.ts";

type Row = [label: string, lines: string[]];
type Cut = (lines: string[]) => string[];

const BRIEF = 5;
const LABEL_WIDTH = 12;
const SIGNS = { added: "+", removed: "-", changed: "~" };

/** One backend, as `gesso doctor` prints it. Long lists are cut short unless `all` is set. */
export function reportBackend(backend: Examined, all: boolean): string {
  const { name, url, kind, slots, inventory, queue, drift, log } = backend;
  const cut: Cut = (lines) =>
    all || lines.length <= BRIEF + 1 ? lines : [...lines.slice(0, BRIEF), `and ${lines.length - BRIEF} more (--all)`];
  const running = queue?.jobs.filter(({ isRunning }) => isRunning).length ?? 0;
  const unfit = inventory?.unfit ?? [];
  const listed = unfit.filter(({ id, isStarter }) => all || !isStarter || backend.broken.includes(id));
  const starters = unfit.flatMap((template) => (listed.includes(template) ? [] : template.id)).join(", ");
  const rows: Row[] = [
    ["Address", [[url, kind, `${slots} at once`, describePrice(backend)].filter(Boolean).join(" · ")]],
    ...systemRows(backend),
    ["Queue", queue ? [`${running} running, ${queue.total - running} waiting, ${backend.held} from Gesso`] : []],
    ...(inventory ? inventoryRows(inventory, all, cut) : []),
    [
      "Cannot run",
      [
        ...listed.flatMap((template) => unfitLines(template, cut)),
        ...(starters ? [`the starters ${starters} (--all says why)`] : []),
      ],
    ],
    ["Changed", drift.slice(0, all ? undefined : 1).flatMap((each) => driftLines(each, cut))],
    ["Log", log?.slice(all ? 0 : -BRIEF).map(({ text }) => text) ?? []],
  ];
  const lines = rows.flatMap(([label, texts]) =>
    texts.map((text, index) => `  ${(index === 0 ? label : "").padEnd(LABEL_WIDTH)}${oneLine(text)}`),
  );
  const state = `${stateOf(backend)}${inventory?.isStale ? ", as last seen" : ""}`;
  return [`${oneLine(name)} (${state})`, ...lines].join("\n");
}

function systemRows({ health }: Examined): Row[] {
  if (!health.up) return [];
  const { comfyui, python, pytorch, os, devices } = health.environment;
  const versions = Object.entries({ ComfyUI: comfyui, Python: python, PyTorch: pytorch, on: os });
  const known = versions.flatMap(([what, version]) => (version ? `${what} ${version}` : []));
  const memory = ({ name, vramFree, vramTotal }: (typeof devices)[number]) =>
    vramTotal > 0 ? `${name} · ${size(vramFree)} free of ${size(vramTotal)}` : name;
  return [
    ["Versions", known.length > 0 ? [known.join(" · ")] : []],
    ["Devices", devices.map(memory)],
  ];
}

function inventoryRows({ packs, embeddings, ...inventory }: Inventory, all: boolean, cut: Cut): Row[] {
  const models = inventory.models?.filter(({ folder }) => folder !== "embeddings") ?? null;
  const list = <Item>(items: Item[] | null, cells: (item: Item) => string[]) =>
    items?.length ? cut(formatTable(items.map(cells)).split("\n")) : [items ? "none" : "not told"];
  const folders = [...new Set(models?.map(({ folder }) => folder))];
  const counts = folders.map((name) => `${name} ${models?.filter(({ folder }) => folder === name).length}`);
  const files = list(models, (file) => [`${file.folder}/${file.name}`, file.size === null ? "" : size(file.size)]);
  return [
    [
      "Packs",
      list(packs, ({ name, version, nodeClasses }) => [
        name,
        version ?? "",
        `${nodeClasses} node${nodeClasses === 1 ? "" : "s"}`,
      ]),
    ],
    ["Models", all || (models?.length ?? 0) <= BRIEF + 1 ? files : [counts.join(" · ")]],
    ["Embeddings", list(embeddings, (name) => [name])],
  ];
}

function unfitLines({ id, version, faults }: UnfitTemplate, cut: Cut): string[] {
  const told = faults.flatMap(({ message, remedy }) => {
    const help = [remedy?.command, remedy?.note].flatMap((line) => (line ? `    ${line}` : []));
    return remedy ? [`  ${message}`, ...help] : [];
  });
  return [`${id}@${version}`, ...told, ...cut(faults.flatMap(({ message, remedy }) => (remedy ? [] : `  ${message}`)))];
}

function driftLines({ noticedAt, changes, omitted, broken, touched, mended }: DriftView, cut: Cut): string[] {
  const effects = Object.entries({ Broke: broken, "May alter": touched, Mended: mended });
  const listed = changes.map(({ type, kind, subject, detail }) => {
    const what = kind === "version" || kind === "device" ? subject : `${kind} ${subject}`;
    return `${SIGNS[type]} ${what}${detail ? `: ${detail}` : ""}`;
  });
  const lines = [
    ...cut(listed),
    ...(omitted > 0 ? [`and ${omitted} that were not kept`] : []),
    ...effects.flatMap(([verb, templates]) =>
      templates.length > 0 ? `${verb} ${templates.map(({ id, version }) => `${id}@${version}`).join(", ")}` : [],
    ),
  ];
  return [localTime(noticedAt), ...lines.map((line) => `  ${line}`)];
}

function size(bytes: number): string {
  if (bytes >= 2 ** 30) return `${(bytes / 2 ** 30).toFixed(1)} GB`;
  return bytes >= 2 ** 20 ? `${Math.round(bytes / 2 ** 20)} MB` : `${Math.ceil(bytes / 2 ** 10)} KB`;
}
