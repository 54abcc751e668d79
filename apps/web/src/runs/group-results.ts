import type { RunOutput } from "./run.ts";

/** One thing that a run made, as people see it. A sprite sheet is several files. */
export interface Made {
  file: RunOutput;
  /** A sprite sheet's JSON. */
  atlas?: RunOutput;
  /** Its JSON and its animations. */
  parts: RunOutput[];
}

/** A run's assets, with each sprite sheet's files as one. */
export function groupResults(outputs: RunOutput[]): Made[] {
  const all = outputs.map((file) => {
    const stem = file.filename.replace(/\.\w+$/, "");
    const isPart = ({ name, filename }: RunOutput) =>
      name === file.name && (filename === `${stem}.json` || filename.startsWith(`${stem}.animated.`));
    const parts = file.width === null ? [] : outputs.filter(isPart);
    return { file, atlas: parts.find(({ filename }) => filename === `${stem}.json`), parts };
  });
  const taken = new Set(all.flatMap(({ parts }) => parts));
  return all.filter(({ file }) => !taken.has(file));
}
