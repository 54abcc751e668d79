import { type Catalog, type InputSpec, type NodeClass, packKey } from "@gesso/graph-core";
import { isSameData } from "../../storage/document.ts";
import type { BackendChange } from "../views.ts";
import type { Survey } from "./survey.ts";

/** A survey, with its catalog read. */
export interface Side {
  survey: Survey;
  catalog: Catalog | undefined;
}

const VERSIONS = { comfyui: "ComfyUI", pytorch: "PyTorch", python: "Python", os: "System" } as const;

/** What differs between two surveys. What either does not tell is no change, and nor is a new input file. */
export function compareSurveys(before: Side, after: Side): BackendChange[] {
  function compare<Item>(
    kind: BackendChange["kind"],
    read: (side: Side) => [string, Item][] | undefined,
    differ: (from: Item, to: Item) => string | false = () => false,
  ): BackendChange[] {
    const [from, to] = [read(before), read(after)].map((entries) => entries && new Map(entries));
    if (!from || !to) return [];
    return [...new Set([...from.keys(), ...to.keys()])].flatMap((subject): BackendChange[] => {
      const [was, is] = [from.get(subject), to.get(subject)];
      if (was === undefined || is === undefined)
        return [{ kind, type: was === undefined ? "added" : "removed", subject, detail: null }];
      const detail = differ(was, is);
      return detail ? [{ kind, type: "changed", subject, detail }] : [];
    });
  }

  const packs = compare("pack", ({ survey }) => survey.packs?.map(({ name, version }) => [name, version]), arrow);
  const whole = new Set(packs.flatMap(({ type, subject }) => (type === "changed" ? [] : packKey(subject))));
  const versions = Object.keys(VERSIONS) as (keyof typeof VERSIONS)[];
  return [
    ...compare("version", ({ survey }) => versions.map((key) => [VERSIONS[key], survey[key]]), arrow),
    ...compare("device", ({ survey }) => [["Device", survey.devices.join(", ") || null]], arrow),
    ...packs,
    ...compare(
      "model",
      ({ survey }) =>
        survey.models
          ?.filter(({ folder }) => folder !== "embeddings")
          .map((file) => [`${file.folder}/${file.name}`, file]),
      (from, to) => arrow(bytes(from.size), bytes(to.size)) || (arrow(from.modified, to.modified) && "written again"),
    ),
    ...compare("embedding", ({ catalog }) => catalog?.embeddings?.map((name) => [name, name])),
    ...compare(
      "node",
      // A pack that came or went is one change, and not one for each of its nodes.
      ({ catalog }) =>
        catalog && Object.entries(catalog.classes).filter(([, { pack }]) => !pack || !whole.has(packKey(pack))),
      compareClasses,
    ),
  ];
}

function arrow(from: string | number | null, to: string | number | null): string | false {
  return from !== null && to !== null && from !== to && `${from} → ${to}`;
}

function bytes(size: number | null): string | null {
  return size === null ? null : `${size.toLocaleString("en-US")} bytes`;
}

function compareClasses(from: NodeClass, to: NodeClass): string | false {
  const find = ({ inputs }: NodeClass, name: string) => inputs.find((input) => input.name === name);
  const notes = [
    ...from.inputs.flatMap(({ name }) => (find(to, name) ? [] : `lost the input ${name}`)),
    ...to.inputs.flatMap((input) => {
      const was = find(from, input.name);
      if (!was) return `new ${input.optional ? "optional" : "required"} input ${input.name}`;
      return isSameData(factsOf(was), factsOf(input)) ? [] : `${input.name} has another type, range or default`;
    }),
  ];
  const types = ({ outputs }: NodeClass) => outputs.map(({ type }) => type).join(", ") || "none";
  if (types(from) !== types(to)) notes.push(`outputs ${types(from)} → ${types(to)}`);
  return notes.length > 0 && notes.join("; ");
}

/** A list and its default are left out, or every new model and upload would count as a change to its loader. */
function factsOf({ type, optional, min, max, options, default: value }: InputSpec): unknown[] {
  return [type, optional ?? false, min ?? null, max ?? null, options ? null : (value ?? null)];
}
