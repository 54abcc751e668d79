import type { Evidence, OutputPair, SampleView } from "@gesso/api";
import { mediaKind } from "../../runs/media-kind.ts";
import type { RunOutput } from "../../runs/run.ts";

/** One output of one sample, before and after; or the sample alone, while it has given nothing. */
export interface Pair {
  key: string;
  title: string;
  sample: SampleView;
  files: OutputPair | undefined;
}

/** A file that a browser can draw, of a known size. */
export type Picture = RunOutput & { width: number; height: number };

/** Names a pair in a URL. */
export function pairKey({ sample, output, index }: { sample: string; output: string; index: number }): string {
  return [sample, output, index].map((part) => String(part).replaceAll("~", "~0").replaceAll("/", "~1")).join("/");
}

/** Every pair of every sample. A title names the output only where a sample has several. */
export function listPairs({ samples }: Evidence): Pair[] {
  return samples.flatMap((sample): Pair[] => {
    const { name, outputs } = sample;
    const keyOf = (output = "", index = 0) => pairKey({ sample: name, output, index });
    if (outputs.length === 0) return [{ key: keyOf(), title: name, sample, files: undefined }];
    return outputs.map((files) => {
      const batch = outputs.filter((other) => other.name === files.name).length;
      const output = batch > 1 ? `${files.name} ${files.index + 1} of ${batch}` : files.name;
      return {
        key: keyOf(files.name, files.index),
        title: outputs.length > 1 ? `${name} · ${output}` : name,
        sample,
        files,
      };
    });
  });
}

/** Whether a file can be shown as a picture. */
export function isPicture(file: RunOutput | null | undefined): file is Picture {
  return Boolean(file?.width && file.height && mediaKind(file.contentType) === "image");
}

/** How far apart a pair's files are, from 0 to 1. A file that came or went is 1, and so is a run that now fails. */
export function distanceOf({ files, sample }: Pair): number {
  if (!files) return sample.after.run?.error ? 1 : 0;
  const { before, after, likeness } = files;
  if (likeness) return likeness.identical ? 0 : Math.max(1 - likeness.similarity, Number.EPSILON);
  return before?.sha256 === after?.sha256 ? 0 : 1;
}

/** A fraction as a percentage, which reads as 0% or 100% only if it is exactly that. */
export function formatShare(fraction: number): string {
  const percent = Math.max(0, fraction) * 100;
  if (percent > 0 && percent < 0.1) return "<0.1%";
  if (percent > 99.9 && percent < 100) return ">99.9%";
  return `${Number(percent.toFixed(percent < 10 || percent > 90 ? 1 : 0))}%`;
}
