import type { Json, Socket } from "@gesso/graph-core";
import { asList, asObject, asText, tryParse } from "../replies/fields.ts";
import type { HttpClient } from "../transport/http-client.ts";
import type { Blueprint, Library } from "./library.ts";
import { readOptional } from "./read-optional.ts";
import { segment } from "./segment.ts";

const AT_ONCE = 6;

/** A backend's subgraph blueprints. Their list names no sockets, so each is fetched, once while the server stays up. */
export function blueprintsOf(http: HttpClient): Pick<Library, "blueprints" | "readBlueprint"> {
  const { pulse } = http.meter;
  let known = { epoch: pulse.epoch, byId: new Map<string, Blueprint | null>() };

  async function readBlueprint(id: string): Promise<string | null> {
    const entry = await readOptional(http, `/global_subgraphs/${segment(id)}`);
    return asText(asObject(tryParse(entry ?? "")).data);
  }

  async function blueprints(): Promise<Blueprint[]> {
    const listed = Object.entries(asObject(tryParse((await readOptional(http, "/global_subgraphs")) ?? "")));
    if (known.epoch !== pulse.epoch) known = { epoch: pulse.epoch, byId: new Map() };
    const { byId } = known;
    const waiting = listed.filter(([id]) => !byId.has(id));
    const work = async () => {
      for (let next = waiting.pop(); next; next = waiting.pop()) {
        const [id, entry] = next;
        // A pack's file that the server cannot read must not hide the others.
        const text = await readBlueprint(id).catch((error) =>
          error.code === "unreachable" || error.code === "busy" ? Promise.reject(error) : null,
        );
        byId.set(id, describe(id, asText(asObject(entry).name), tryParse(text ?? "")));
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return listed.flatMap(([id]) => byId.get(id) ?? []).sort((a, b) => a.name.localeCompare(b.name));
  }

  return { blueprints, readBlueprint };
}

function describe(id: string, name: string | null, workflow: Json | undefined): Blueprint | null {
  const { nodes, definitions } = asObject(workflow);
  const classes = asList(nodes).map((node) => asObject(node).type);
  const subgraph = asList(asObject(definitions).subgraphs)
    .map(asObject)
    .find((each) => classes.includes(each.id));
  if (!subgraph) return null;
  return {
    id,
    name: name ?? asText(subgraph.name) ?? id,
    description: asText(subgraph.description) ?? undefined,
    category: asText(subgraph.category) ?? undefined,
    inputs: asList(subgraph.inputs).map(readSocket),
    outputs: asList(subgraph.outputs).map(readSocket),
  };
}

function readSocket(socket: Json): Socket {
  const { name, type, label } = asObject(socket);
  return { name: asText(name) ?? "", type: asText(type) ?? "*", label: asText(label) ?? undefined };
}
