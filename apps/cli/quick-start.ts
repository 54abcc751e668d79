// Build plugins that keep work out of the start of `gesso validate`, which runs as a commit hook.
import { readFileSync } from "node:fs";
import type { Rolldown } from "tsdown";

const CLASSES_FILE = "bundled-classes.jsonl";

/** As JavaScript, the bundled catalog takes longer to parse than a workflow takes to validate. It ships as lines of text. */
const classesAsLines: Rolldown.Plugin = {
  name: "classes-as-lines",
  load: {
    filter: { id: /bundled-catalog\.json$/ },
    handler(id) {
      const { classes, ...rest } = JSON.parse(readFileSync(id, "utf8"));
      const source = Object.values(classes).map(asciiJson).join("\n");
      this.emitFile({ type: "asset", fileName: CLASSES_FILE, source });
      const code = `
        import { readFileSync } from "node:fs";
        const lines = readFileSync(new URL("${CLASSES_FILE}", import.meta.url), "latin1").split("\\n");
        const names = ${asciiJson(Object.keys(classes))};
        export default { ...${asciiJson(rest)}, classes: Object.fromEntries(names.map((name, at) => [name, lines[at]])) };`;
      return { code, moduleType: "js" };
    },
  },
};

/** Latin-1 is the quickest to decode, and JSON in ASCII is valid in it. */
function asciiJson(value: unknown): string {
  const escaped = (letter: string) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\u0080-\uffff]/g, escaped);
}

/** Gives one importer other code for a module. */
function standIn({ name, importer, code }: { name: string; importer: RegExp; code: string }): Rolldown.Plugin {
  const id = `\0stand-in:${name}`;
  let from: string | undefined;
  return {
    name: `stand-in-${name}`,
    resolveId(source, parent) {
      if (source !== name) return null;
      if (parent === id) return this.resolve(source, from);
      if (!parent || !importer.test(parent)) return null;
      from = parent;
      return id;
    },
    load: (wanted) => (wanted === id ? code : null),
  };
}

/** The plugins, for tsdown. */
export const quickStart = [
  classesAsLines,
  // fflate fills its tables on loading, and few files are compressed.
  standIn({
    name: "fflate/browser",
    importer: /graph-core/,
    code: 'export function Unzlib(...args) { return new (require("fflate/browser").Unzlib)(...args); }',
  }),
  // Commander wants this only for subcommands that are programs of their own, and it brings Node's networking with it.
  standIn({ name: "node:child_process", importer: /commander/, code: "export {};" }),
];
