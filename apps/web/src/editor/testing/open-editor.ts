import { bundledCatalog } from "@gesso/graph-core/bundled";
import { starterTemplates } from "@gesso/templates/starters";
import { CanvasStage } from "../canvas/canvas-stage.ts";
import { beginGesture } from "../gestures/begin-gesture.ts";
import { hitTest } from "../scene/hit-test.ts";
import { jackPoint } from "../scene/scene.ts";
import { Editor } from "../store/editor.ts";

const catalog = bundledCatalog();
const template = starterTemplates(catalog).find(({ id }) => id === "text-to-image");

/** The text-to-image starter on a stage with no page: 1 loader, 2 and 3 texts, 4 latent, 5 sampler, 6 decoder, 7 saver. */
export function openEditor() {
  const editor = new Editor({ template, catalog });
  const stage = new CanvasStage(editor);
  stage.follow();
  const node = (id) => stage.state.scene.nodes.get(id);
  const pointer = (at, keys) => ({ at, screen: at, shift: false, alt: false, mod: false, ...keys });
  const press = (at, keys = {}) => beginGesture(stage, pointer(at, keys), hitTest(stage.state.scene, at, 1));
  return {
    editor,
    stage,
    node,
    press,
    title: (id) => ({ x: node(id).x + 60, y: node(id).y + 15 }),
    input: (id, label) =>
      jackPoint(
        node(id),
        node(id).face.inputs.find((jack) => jack.label === label),
      ),
    output: (id, index = 0) => jackPoint(node(id), node(id).face.outputs[index]),
    link: (id, input) => editor.canvas.nodes[id].inputs[input]?.link,
    /** A whole drag, in the order in which `trackPointer` tells of it. `during` sees it before the drop. */
    drag(from, to, { during = () => {}, ...keys } = {}) {
      const gesture = press(from, keys);
      gesture.drag(pointer(to, keys));
      during();
      stage.putDown();
      gesture.drop(pointer(to, keys));
    },
  };
}
