import type { Box, Group, NodeLayout, Reroute } from "../graph/graph.ts";
import { asArray, asId, asNumber, asObject, asString, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { compact, omit, setOwn, unlessEmpty } from "../json/records.ts";

/** A point or size, which old files write as `{"0": x, "1": y}`. */
function pair(saved: Json | undefined): [number, number] | undefined {
  const [x, y] = (Array.isArray(saved) ? saved : [asObject(saved)[0], asObject(saved)[1]]).map(asNumber);
  return x === undefined || y === undefined ? undefined : [x, y];
}

/** A saved `bounding`. */
export function readBox(saved: Json | undefined): Box | undefined {
  const [x, y, width, height] = asArray(saved).map(asNumber);
  return x === undefined || y === undefined || width === undefined || height === undefined
    ? undefined
    : { x, y, width, height };
}

/** A node's look, and as much of its place and size as the file has. */
export function readNodeLayout(saved: JsonObject): Partial<NodeLayout> {
  const [x, y] = pair(saved.pos) ?? [];
  const [width, height] = pair(saved.size) ?? [];
  return compact({
    x,
    y,
    width,
    height,
    title: asString(saved.title) || undefined,
    color: asString(saved.color),
    background: asString(saved.bgcolor),
    collapsed: asObject(saved.flags).collapsed === true || undefined,
    inputLabels: readLabels(saved.inputs),
    outputLabels: readLabels(saved.outputs),
  });
}

function readLabels(sockets: Json | undefined): Record<string, string> | undefined {
  const labels: Record<string, string> = {};
  for (const { name, label } of asArray(sockets).map(asObject)) {
    if (typeof name === "string" && typeof label === "string" && label !== name) setOwn(labels, name, label);
  }
  return unlessEmpty(labels);
}

/** A canvas's groups. */
export function readGroups(saved: Json | undefined): Group[] {
  return asArray(saved)
    .filter(isJsonObject)
    .map((group) => {
      const known = ["title", "bounding", "color", ...(unlessEmpty(asObject(group.flags)) ? [] : ["flags"])];
      const box = readBox(group.bounding) ?? { x: 0, y: 0, width: 140, height: 80 };
      return compact({
        title: asString(group.title) ?? "",
        ...box,
        color: asString(group.color),
        carried: unlessEmpty(omit(group, known)),
      });
    });
}

/** A canvas's reroute dots by id, not yet joined to the inputs that they feed. */
export function readReroutes(canvas: JsonObject): Record<string, Reroute> {
  const reroutes: Record<string, Reroute> = {};
  for (const saved of asArray(canvas.reroutes ?? asObject(canvas.extra).reroutes).filter(isJsonObject)) {
    const id = asId(saved.id);
    const [x, y] = pair(saved.pos) ?? [0, 0];
    const carried = unlessEmpty(omit(saved, ["id", "parentId", "pos", "linkIds"]));
    if (id !== undefined) setOwn(reroutes, id, compact({ x, y, parent: asId(saved.parentId), carried }));
  }
  return reroutes;
}
