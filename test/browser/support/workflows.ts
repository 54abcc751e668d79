import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseJson, stringifyJson } from "@gesso/graph-core";
import { textPrompt } from "../../support/prompts.ts";

const wired = (name, type, link) => ({ name, type, link });
const output = (name, type, links) => ({ name, type, links });
const node = (id, type, pos, rest) => ({ id, type, pos, size: [260, 110], mode: 0, inputs: [], outputs: [], ...rest });
const link = (id, [origin_id, origin_slot], [target_id, target_slot]) => ({
  id,
  origin_id,
  origin_slot,
  target_id,
  target_slot,
  type: "IMAGE",
});

const SUBGRAPH = "7b0c5f0e-52d1-4c5e-9a55-0d6a3f1c2e44";

/** A workflow as the editor saves it, with a subgraph, a group, a note, and bypassed, muted and collapsed nodes. */
export function drawnWorkflow({ note = "Keep it square." } = {}) {
  const passing = (from, to) => ({ inputs: [wired("image", "IMAGE", from)], outputs: [output("IMAGE", "IMAGE", to)] });
  return {
    version: 0.4,
    last_node_id: 9,
    last_link_id: 6,
    nodes: [
      node(1, "EmptyImage", [0, 0], {
        title: "Ground",
        outputs: [output("IMAGE", "IMAGE", [1])],
        widgets_values: [64, 64, 1, 255],
      }),
      node(2, "ImageInvert", [340, 0], { mode: 4, ...passing(1, [2]) }),
      node(3, SUBGRAPH, [680, 0], passing(2, [3, 4])),
      node(4, "SaveImage", [1020, 0], {
        flags: { collapsed: true },
        inputs: [wired("images", "IMAGE", 3)],
        widgets_values: ["drawn"],
      }),
      node(5, "PreviewImage", [1020, 200], { mode: 2, inputs: [wired("images", "IMAGE", 4)] }),
      node(6, "Note", [0, 260], { widgets_values: [note] }),
    ],
    links: [
      [1, 1, 0, 2, 0, "IMAGE"],
      [2, 2, 0, 3, 0, "IMAGE"],
      [3, 3, 0, 4, 0, "IMAGE"],
      [4, 3, 0, 5, 0, "IMAGE"],
    ],
    groups: [{ title: "Underpainting", bounding: [-20, -80, 640, 260], color: "#3f789e" }],
    definitions: {
      subgraphs: [
        {
          id: SUBGRAPH,
          version: 1,
          name: "Enlarge",
          inputs: [{ id: "in", name: "image", type: "IMAGE", linkIds: [5] }],
          outputs: [{ id: "out", name: "IMAGE", type: "IMAGE", linkIds: [6] }],
          nodes: [
            node(9, "ImageScaleBy", [0, 0], { title: "Twice", ...passing(5, [6]), widgets_values: ["bilinear", 2] }),
          ],
          links: [link(5, [-10, 0], [9, 0]), link(6, [9, 0], [-20, 0])],
        },
      ],
    },
  };
}

/** Commits a workflow by the command line. */
export async function push(gesso, id, workflow, ...options) {
  const file = join(gesso.folder.path, `${id}.json`);
  writeFileSync(file, JSON.stringify(workflow));
  const { status, stderr } = await gesso.cli("push", file, "--id", id, "-m", "Add it", ...options);
  if (status !== 0) throw new Error(stderr);
}

/** A template file with a parameter of every type that takes no upload, and a preset. */
export async function everyTypeTemplate(gesso) {
  const prompt = { ...textPrompt(), 17: { class_type: "PrimitiveBoolean", inputs: { value: false } } };
  const mappings =
    "prompt=12.text seed=14.seed steps=14.steps cfg=14.cfg sampler=14.sampler_name model=10.ckpt_name tiled=17.value";
  await push(gesso, "mapped", prompt, ...mappings.split(" ").flatMap((mapping) => ["--param", mapping]));
  const template = parseJson(String(await gesso.bytes("/v1/templates/mapped/file?ref=main")));
  const presets = [{ name: "Careful", values: { steps: 9, sampler: "heun" } }];
  return { name: "every-type.gesso.json", body: stringifyJson({ ...template, presets }) };
}
