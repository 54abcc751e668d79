import {
  Box3,
  DirectionalLight,
  Group,
  HemisphereLight,
  type Object3D,
  PerspectiveCamera,
  Scene,
  Sphere,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { loadModel } from "./load-model.ts";

const TURN = Math.PI / 12;
const KEYS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [0, -TURN],
  ArrowRight: [0, TURN],
  ArrowUp: [-TURN, 0],
  ArrowDown: [TURN, 0],
};

interface File {
  url: string;
  contentType: string;
}

/** Shows a 3D file on a canvas, to turn by pointer or arrow keys, until aborted. */
export async function showModel(canvas: HTMLCanvasElement, file: File, signal: AbortSignal): Promise<void> {
  const model = await loadModel(file);
  if (signal.aborted) return;
  const { scene, camera, turntable } = stage(model);
  const renderer = new WebGLRenderer({ canvas, alpha: true, antialias: true });
  const draw = () => renderer.render(scene, camera);
  const controls = Object.assign(new OrbitControls(camera, canvas), { minDistance: 0.2, maxDistance: 12 });
  controls.addEventListener("change", draw);
  const resizing = new ResizeObserver(() => {
    renderer.setDrawingBufferSize(canvas.clientWidth, canvas.clientHeight, devicePixelRatio);
    camera.aspect = canvas.clientWidth / Math.max(1, canvas.clientHeight);
    camera.zoom = Math.min(1, camera.aspect);
    camera.updateProjectionMatrix();
    draw();
  });
  resizing.observe(canvas);
  const onKey = (event: KeyboardEvent) => {
    const [x, y] = KEYS[event.key] ?? [];
    if (x === undefined || y === undefined) return;
    event.preventDefault();
    turntable.rotation.set(turntable.rotation.x + x, turntable.rotation.y + y, 0);
    draw();
  };
  canvas.addEventListener("keydown", onKey, { signal });
  signal.addEventListener("abort", () => {
    resizing.disconnect();
    controls.dispose();
    release(renderer);
  });
}

/** A picture of a 3D file, as a data URL. */
export async function snapModel(file: File, pixels: number): Promise<string> {
  const { scene, camera } = stage(await loadModel(file));
  const renderer = new WebGLRenderer({ alpha: true, antialias: true });
  renderer.setSize(pixels, pixels, false);
  renderer.render(scene, camera);
  const picture = renderer.domElement.toDataURL();
  release(renderer);
  return picture;
}

/** A browser allows only a few contexts at once, and does not take back one that is merely dropped. */
function release(renderer: WebGLRenderer): void {
  renderer.dispose();
  renderer.forceContextLoss();
}

function stage(model: Object3D) {
  const { center, radius } = new Box3().setFromObject(model).getBoundingSphere(new Sphere());
  if (!(radius > 0)) throw new Error("The file has nothing to draw.");
  model.position.sub(center);
  const turntable = new Group().add(model);
  turntable.scale.setScalar(1 / radius);
  const camera = new PerspectiveCamera(35, 1, 0.02, 50);
  camera.position.set(1.9, 1.3, 2.7);
  camera.lookAt(0, 0, 0);
  const lamp = new DirectionalLight(0xffffff, 1.8);
  lamp.position.set(-2, 3, 1);
  const scene = new Scene().add(turntable, camera.add(lamp), new HemisphereLight(0xffffff, 0x444038, 1.3));
  return { scene, camera, turntable };
}
