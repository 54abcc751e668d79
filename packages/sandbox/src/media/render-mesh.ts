import { Random } from "../art/random.ts";
import type { Theme } from "../nodes/value.ts";

const FLOAT = 5126;

/** A cut gem, as binary glTF. */
export function renderMesh(theme: Theme): Buffer {
  const random = new Random(theme.digest);
  const sides = Math.floor(random.between(5, 9));
  const rim = (at: number) => [Math.cos((2 * Math.PI * at) / sides), 0, Math.sin((2 * Math.PI * at) / sides)];
  const corners = Array.from({ length: sides }, (_, at) => [
    [0, 0.7, 0],
    rim(at + 1),
    rim(at),
    [0, -1.3, 0],
    rim(at),
    rim(at + 1),
  ]).flat();
  const positions = Buffer.from(Float32Array.from(corners.flat()).buffer);
  const bound = (pick: typeof Math.min) =>
    [0, 1, 2].map((axis) => Math.fround(pick(...corners.map((corner) => corner[axis] ?? 0))));
  const color = [random.between(0.1, 0.9), random.between(0.1, 0.6), random.between(0.4, 0.9), 1];
  const json = JSON.stringify({
    asset: { version: "2.0", generator: "Gesso sandbox" },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0, name: "Placeholder" }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorFactor: color, metallicFactor: 0.1 } }],
    accessors: [
      {
        bufferView: 0,
        componentType: FLOAT,
        count: corners.length,
        type: "VEC3",
        min: bound(Math.min),
        max: bound(Math.max),
      },
    ],
    bufferViews: [{ buffer: 0, byteLength: positions.length }],
    buffers: [{ byteLength: positions.length }],
  });
  const body = Buffer.concat([
    chunk("JSON", Buffer.from(json.padEnd(Math.ceil(json.length / 4) * 4))),
    chunk("BIN\0", positions),
  ]);
  return Buffer.concat([Buffer.from("glTF"), word(2), word(12 + body.length), body]);
}

function chunk(type: string, bytes: Buffer): Buffer {
  return Buffer.concat([word(bytes.length), Buffer.from(type), bytes]);
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}
