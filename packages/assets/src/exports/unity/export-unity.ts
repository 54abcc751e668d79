import type { Export } from "@gesso/templates";
import { aboutOf } from "../../encode/about.ts";
import { encodePicture } from "../../encode/encode-picture.ts";
import type { Sheet } from "../../frames/sheet.ts";
import { AssetError, type MadeFile, type Picture } from "../../order.ts";
import { legalName } from "../legal-name.ts";
import type { ExportOrder } from "../plan.ts";
import { guidOf } from "./identifiers.ts";
import { type Texture, textureImporter } from "./texture-importer.ts";
import { type Fields, Plain, writeUnityYaml } from "./unity-yaml.ts";
import { CLIP_ID, writeClip } from "./write-clip.ts";
import { type Entry, writePackage } from "./write-package.ts";

const LONGEST_SIDE = 16_384;
/** Unity hides these, or gives them a meaning. */
const SPECIAL_FOLDER = /^(cvs|editor|resources|plugins)$/i;
const NO_BUNDLE = { userData: "", assetBundleName: "", assetBundleVariant: "" };
const TEXT = "text/plain; charset=utf-8";

/** A sprite, or a sheet with its clip, as a folder to copy into a project and as a package to import. */
export async function exportUnity(
  subject: Picture | Sheet,
  options: Extract<Export, { type: "unity" }>,
  order: ExportOrder,
): Promise<MadeFile[]> {
  const [picture, sheet] = "atlas" in subject ? [subject.atlas, subject] : [subject];
  const { width, height } = picture;
  if (Math.max(width, height) > LONGEST_SIDE)
    throw new AssetError(
      `Unity takes no texture with a side over ${LONGEST_SIDE}, and this is ${width}x${height}. Add a resize step.`,
    );
  const name = legalName(order.name, order.first);
  const folder = `Assets/Gesso/${legalName(order.about.template).replace(SPECIAL_FOLDER, "$&_")}`;
  // Names that share a file on a disk that ignores case must share a GUID too.
  const seed = [order.about.template, order.about.output, name.toLowerCase()];
  const isPointFiltered = options.filter ? options.filter === "point" : !!picture.isPixelArt;
  const texture: Texture = {
    guid: guidOf("texture", ...seed),
    width,
    height,
    sprites: sheet ? spritesOf(sheet, name) : [],
    pivot: sheet?.pivot ?? options.pivot ?? { x: 0.5, y: 0.5 },
    pixelsPerUnit: options.pixelsPerUnit ?? 100,
    isPointFiltered,
    isCompressed: !isPointFiltered && !picture.isPixelArt,
  };
  const { bytes, contentType } = await encodePicture(picture, { type: "png" }, aboutOf(order));
  const entries: Entry[] = [
    ...["Assets/Gesso", folder].map(folderEntry),
    {
      path: `${folder}/${name}.png`,
      ...identify(texture.guid, { TextureImporter: { ...textureImporter(texture), ...NO_BUNDLE } }),
      file: { bytes, contentType, width, height },
    },
  ];
  if (sheet)
    entries.push({
      path: `${folder}/${name}.anim`,
      ...identify(guidOf("clip", ...seed), {
        NativeFormatImporter: { externalObjects: {}, mainObjectFileID: CLIP_ID, ...NO_BUNDLE },
      }),
      file: { bytes: Buffer.from(writeClip(sheet, name, texture.guid)), contentType: TEXT },
    });
  return [
    ...entries.flatMap(filesOf),
    {
      role: "export",
      path: `unity/${name}.unitypackage`,
      bytes: await writePackage(entries),
      contentType: "application/gzip",
    },
  ];
}

/** A trimmed slice's pivot may lie outside it, which is how Unity keeps the frames in register. */
function spritesOf({ slices, pivot, frameSize }: Sheet, name: string): Texture["sprites"] {
  return slices.map(({ box, offset }, at) => ({
    name: `${name}_${at}`,
    box,
    pivot: {
      x: (pivot.x * frameSize.width - offset.x) / box.width,
      y: (pivot.y * frameSize.height - offset.y) / box.height,
    },
  }));
}

function folderEntry(path: string): Entry {
  return {
    path,
    ...identify(guidOf("folder", path), {
      folderAsset: new Plain("yes"),
      DefaultImporter: { externalObjects: {}, ...NO_BUNDLE },
    }),
  };
}

function identify(guid: string, importer: Fields): Pick<Entry, "guid" | "meta"> {
  return { guid, meta: writeUnityYaml({ fileFormatVersion: 2, guid: new Plain(guid), ...importer }) };
}

function filesOf({ path, meta, file }: Entry): MadeFile[] {
  const described: MadeFile = {
    role: "export",
    path: `unity/${path}.meta`,
    bytes: Buffer.from(meta),
    contentType: TEXT,
  };
  return file ? [{ role: "export", path: `unity/${path}`, ...file }, described] : [described];
}
