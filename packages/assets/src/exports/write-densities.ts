import type { About } from "../encode/about.ts";
import { encodePicture } from "../encode/encode-picture.ts";
import type { MadeFile } from "../order.ts";
import { scale } from "../scale.ts";
import type { Plan } from "./plan.ts";

/** Scales a picture once for each density, and writes that in each format. */
export async function writeDensities({ picture, densities, formats }: Plan, about?: About): Promise<MadeFile[]> {
  // Largest first and one at a time, so that the slowest encoders are at work on other threads while the rest are scaled.
  let turn = Promise.resolve(picture);
  const jobs = densities
    .toSorted((one, other) => other.width * other.height - one.width * one.height)
    .flatMap(({ path, width, height }) => {
      turn = turn.then(() => scale(picture, { width, height }));
      return formats.map(async (format): Promise<MadeFile> => {
        const { extension, ...file } = await encodePicture(await turn, format, about);
        return { role: "export", path: `${path}.${extension}`, ...file, width, height };
      });
    });
  return (await Promise.all(jobs)).reverse();
}
