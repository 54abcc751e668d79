import { digestOf, type FileStore } from "../file-store.ts";
import { LIMITS } from "../limits.ts";
import { measure } from "../media/render-picture.ts";
import type { NodeCall } from "./node-call.ts";
import { outputPicture } from "./output-picture.ts";
import { outputScalar } from "./output-scalar.ts";
import type { Picture, Value } from "./value.ts";

const SCALAR = /^(INT|FLOAT|STRING|BOOLEAN|COMBO)$/;
const PICTURE = /^(IMAGE|LATENT|MASK|VIDEO)$/;
const NO_PICTURE = /^(MODEL|CLIP|VAE|CONDITIONING|GUIDER|SIGMAS|AUDIO|CLIP_VISION_OUTPUT)$/;

/** What a node would give, worked out from its signature, so that it serves for any class in a catalog. */
export async function evaluate(call: NodeCall, files: FileStore): Promise<Value[]> {
  const chosen = call.name === "ComfySwitchNode" && call.input(call.input("switch")?.scalar ? "on_true" : "on_false");
  if (chosen) return [chosen];

  if (call.name === "ImageToMask" && call.text("channel") === "alpha" && call.picture?.source)
    throw new Error("This picture has no alpha channel. Choose another channel, or use the loader's mask.");

  const upload = call.specs.find((spec) => spec.upload && call.inputs.has(spec.name));
  const name = (upload && call.text(upload.name)) ?? "none";
  const file = name === "none" ? undefined : files.named(name);
  if (name !== "none" && !file)
    throw new Error(`The input file ${JSON.stringify(name)} is not there. Upload it again.`);
  const loaded: Picture | undefined =
    file && upload?.upload === "image"
      ? { ...(await measure(file, name)), count: 1, source: { file }, edits: [] }
      : undefined;
  const theme = call.theme(file ? [digestOf(file)] : []);

  return call.nodeClass.outputs.map((output, slot) => {
    const twin = output.type === "*" ? [...call.inputs.values()][0] : undefined;
    if (twin && !twin.picture) return twin;
    const type = twin?.type ?? output.type;
    if (SCALAR.test(type)) return { type, theme, scalar: bounded(outputScalar(call, slot)) };
    if (NO_PICTURE.test(type)) return { type, theme, steps: stepsOf(call, slot) };
    // Other types, such as poses, carry a size along for the node that draws them.
    if (!PICTURE.test(type)) return { type, theme, picture: call.picture, model: call.text("model_name") };
    if (loaded)
      return {
        type,
        theme,
        picture: checked(type === "IMAGE" ? loaded : { ...loaded, source: undefined, joinsAs: "keep-alpha" }),
      };
    return { type, theme, picture: checked(outputPicture(call, type)) };
  });
}

function stepsOf(call: NodeCall, slot: number): number | undefined {
  const incoming = call.input("sigmas")?.steps;
  const split = call.number("step");
  if (incoming !== undefined && split !== undefined) return slot === 0 ? Math.min(split, incoming) : incoming - split;
  const listed = call.text("sigmas")?.split(",");
  return call.number("steps") ?? incoming ?? (listed && listed.length - 1);
}

function checked(picture: Picture): Picture {
  const { width, height } = picture;
  const { pictureSide, picturePixels } = LIMITS;
  if (!(width >= 1 && height >= 1))
    throw new Error(`A picture of ${width} × ${height} has no pixels. Use a larger size.`);
  if (Math.max(width, height) <= pictureSide && width * height <= picturePixels) return picture;
  const most = `${pictureSide} pixels a side and ${Math.floor(picturePixels / 1e6)} megapixels`;
  throw new Error(
    `A picture of ${width} × ${height} is too large for the sandbox, which stops at ${most}. Use a smaller size.`,
  );
}

function bounded<T>(scalar: T): T {
  if (typeof scalar !== "string" || scalar.length <= LIMITS.textLength) return scalar;
  throw new Error(`The sandbox holds at most ${LIMITS.textLength} characters in a text. Use a shorter one.`);
}
