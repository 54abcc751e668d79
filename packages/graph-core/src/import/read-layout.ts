import type { Box, Group, NodeLayout, Reroute } from "../graph/graph.ts";
import { asArray, asId, asNumber, asObject, asString, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { compact, omit, setOwn, unlessEmpty } from "../json/records.ts";

/** A point or size, which old files write as `{"0": x, "1": y}`. */
function pair(saved: Json | undefined): [number, number] | undefined {
  const x = asNumber(Array.isArray(saved) ? saved[0] : asObject(saved)[0]);
  const y = asNumber(Array.isArray(saved) ? saved[1] : asObject(saved)[1]);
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
  const look: Partial<NodeLayout> = {};
  const place = pair(saved.pos);
  const size = pair(saved.size);
  if (place) [look.x, look.y] = place;
  if (size) [look.width, look.height] = size;
  if (typeof saved.title === "string" && saved.title) look.title = saved.title;
  if (typeof saved.color === "string") look.color = saved.color;
  if (typeof saved.bgcolor === "string") look.background = saved.bgcolor;
  if (asObject(saved.flags).collapsed === true) look.collapsed = true;
  const inputLabels = readLabels(saved.inputs);
  const outputLabels = readLabels(saved.outputs);
  if (inputLabels) look.inputLabels = inputLabels;
  if (outputLabels) look.outputLabels = outputLabels;
  return look;
}

function readLabels(sockets: Json | undefined): Record<string, string> | undefined {
  let labels: Record<string, string> | undefined;
  for (const socket of asArray(sockets)) {
    const { name, label } = asObject(socket);
    if (typeof label !== "string" || typeof name !== "string" || label === name) continue;
    labels ??= {};
    setOwn(labels, name, label);
  }
  return labels;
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
