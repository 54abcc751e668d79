import {
  type BufferGeometry,
  DoubleSide,
  LoadingManager,
  Mesh,
  MeshStandardMaterial,
  type Object3D,
  Points,
  PointsMaterial,
} from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { OBJLoader } from "three/addons/loaders/OBJLoader.js";
import { PLYLoader } from "three/addons/loaders/PLYLoader.js";
import { STLLoader } from "three/addons/loaders/STLLoader.js";
import { request } from "../../shell/request.ts";

const CLAY = 0xc9c2b4;

/** Reads a stored 3D file. Only what is inside the file is used: an address in it is never fetched. */
export async function loadModel({ url, contentType }: { url: string; contentType: string }): Promise<Object3D> {
  const bytes = await (await request(url)).arrayBuffer();
  if (contentType === "model/stl") return inClay(new STLLoader().parse(bytes));
  if (contentType === "model/obj") return allInClay(new OBJLoader().parse(new TextDecoder().decode(bytes)));
  if (contentType === "model/ply") {
    const geometry = new PLYLoader().parse(bytes);
    const vertexColors = geometry.hasAttribute("color");
    const dots = { size: 1.5, sizeAttenuation: false, vertexColors, color: vertexColors ? 0xffffff : CLAY };
    return geometry.index ? inClay(geometry) : new Points(geometry, new PointsMaterial(dots));
  }
  const manager = new LoadingManager().setURLModifier((address) =>
    /^(blob|data):/.test(address) ? address : "data:,",
  );
  const { scene, parser } = await new GLTFLoader(manager).parseAsync(bytes, "");
  // ComfyUI's meshes have no material, for which glTF prescribes a dull metal.
  return parser.json.materials?.length ? scene : allInClay(scene);
}

function allInClay(model: Object3D): Object3D {
  model.traverse((part) => {
    if (part instanceof Mesh) part.material = inClay(part.geometry).material;
  });
  return model;
}

function inClay(geometry: BufferGeometry): Mesh {
  const vertexColors = geometry.hasAttribute("color");
  const color = vertexColors ? 0xffffff : CLAY;
  return new Mesh(
    geometry,
    new MeshStandardMaterial({ color, vertexColors, roughness: 0.7, flatShading: true, side: DoubleSide }),
  );
}
