import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { type Picture, readPicture } from "@gesso/assets";
import sharp from "sharp";

/** The most pixels in a picture that is measured. */
export const MAX_PIXELS = 100_000_000;

/** A real picture. Those of one family, such as a before and an after, are always in the same half. */
export interface Sample {
  name: string;
  family: string;
  bytes: Buffer;
  picture: Picture;
  /** By its file's header. */
  hasAlpha: boolean;
}

/** The sets of real pictures, each in one half. */
export type Corpus = Record<"generated" | "icons" | "sprites" | "textures", Sample[]>;

/** Reads one half of the packages that are unpacked anywhere under a folder. */
export async function readCorpus(folder: string, half: "tuning" | "report"): Promise<Corpus> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).replaceAll("\\", "/"))
    .sort();
  async function take(pattern: RegExp, most: number, familyOf = (name: string) => name.replace(/[-_]?\d*$/, "")) {
    const found = paths
      .filter((path) => pattern.test(path))
      .map((path) => ({ path, name: basename(path, extname(path)) }))
      .map((file) => ({ ...file, family: familyOf(file.name) }))
      .filter(({ family }) => hash(family)[0] % 2 === (half === "tuning" ? 0 : 1))
      .sort((one, other) => hash(one.name).compare(hash(other.name)));
    const samples = new Map<string, Sample>();
    for (const { path, name, family } of found) {
      const bytes = readFileSync(path);
      const picture = samples.size < most && (await open(path, bytes));
      if (picture && !samples.has(name))
        samples.set(name, { name, family, bytes, picture, hasAlpha: (await sharp(bytes).metadata()).hasAlpha });
    }
    if (samples.size === 0) throw new Error(`Nothing under ${folder} matches ${pattern}. See docs/gates.md.`);
    return [...samples.values()];
  }
  const labelled = new Set(Object.keys(LABELS.text));
  const stills = await take(/workflow_templates_media\w+\/templates\/[^/]+\.webp$/, 1000, (name) =>
    name.replace(/-\d+$/, ""),
  );
  return {
    generated: stills.filter(({ name }) => labelled.has(name)),
    icons: await take(/Papirus\/64x64\/apps\/[^/]+\.svg$/, 100),
    sprites: await take(/core\/images\/units\/.+\.png$/, 100, (name) => name.split(/[-+]/)[0]),
    textures: await take(
      /core\/images\/terrain\/(grass|sand|cave|forest|swamp|mountains|flat)\/[^/@]+\.png$/,
      50,
      (name) => name.split(/[-\d]/)[0],
    ),
  };
}

/** Whether each still shows text, with null where that is unclear, and pairs that show one picture twice. */
export const LABELS: { text: Record<string, boolean | null>; twins: string[][] } = JSON.parse(
  readFileSync(new URL("labels.json", import.meta.url), "utf8"),
);

async function open(path: string, bytes: Buffer): Promise<Picture | undefined> {
  if (!path.endsWith(".svg")) {
    const { pages = 1, width, height } = await sharp(bytes).metadata();
    return pages === 1 && Math.min(width, height) >= 64 ? readPicture(bytes, MAX_PIXELS) : undefined;
  }
  // Only an icon of flat fills has a palette to be held to.
  if (/gradient|<image|currentColor/i.test(bytes.toString())) return undefined;
  return readPicture(await sharp(bytes, { density: 288 }).png().toBuffer(), MAX_PIXELS);
}

function hash(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}
