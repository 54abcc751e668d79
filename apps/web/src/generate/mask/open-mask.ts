import { request } from "../../shell/request.ts";
import { pixelsOf, toPaint } from "./mask-file.ts";

/** What a brush works on. Files are the ids of uploads. */
export interface MaskSubject {
  mask: string | undefined;
  picture: string | undefined;
  /** The mask's file is the picture too. */
  isPicture: boolean;
  /** For when there is neither file. */
  size: { width: number; height: number };
}

/** Where an upload is served. */
export function uploadUrl(id: string): string {
  return `/v1/files/${encodeURIComponent(id)}`;
}

/** A mask as paint, at the size of its picture, and the colours that its file must keep. */
export async function openMask(subject: MaskSubject) {
  const [picture, mask] = await Promise.all([decode(subject.picture), decode(subject.mask)]);
  const { width, height } = picture ?? mask ?? subject.size;
  return {
    width,
    height,
    start: mask && toPaint(pixelsOf(mask, { width, height }), subject),
    colours: subject.isPicture && picture ? pixelsOf(picture, { width, height }) : undefined,
  };
}

async function decode(id: string | undefined): Promise<ImageBitmap | undefined> {
  if (!id) return undefined;
  const file = await (await request(uploadUrl(id))).blob();
  return createImageBitmap(file).catch(() => {
    throw new Error("This browser cannot show that picture. Use a PNG, a JPEG or a WebP.");
  });
}
