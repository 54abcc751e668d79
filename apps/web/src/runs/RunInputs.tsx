import { Facts } from "../design/Facts.tsx";
import { Section } from "../design/Section.tsx";
import type { RunDetail } from "./run.ts";
import { Thumbnail } from "./Thumbnail.tsx";

/** The values that a run was given, with defaults and drawn seeds. */
export function RunInputs({ run }: { run: RunDetail }) {
  const entries = Object.entries(run.inputs);
  const show = (name: string, value: unknown) => {
    const file = run.inputFiles.find(({ param }) => param === name);
    if (!file) return value === "" ? <span className="text-faint">Empty</span> : String(value);
    return (
      <a href={file.url} target="_blank" rel="noreferrer" className="link block w-fit">
        <span className="mb-1 block size-20 overflow-hidden rounded-md border">
          <Thumbnail file={file} pixels={256} />
        </span>
        {file.name}
      </a>
    );
  };
  return (
    <Section title="Inputs">
      {entries.length > 0 ? (
        <Facts rows={entries.map(([name, value]) => [name, show(name, value)])} />
      ) : (
        <p className="text-faint">This template has no parameters.</p>
      )}
    </Section>
  );
}
