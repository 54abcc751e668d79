import { type Catalog, findClass, type InputSpec } from "../catalog/catalog.ts";
import type { Json } from "../json/json.ts";
import { append } from "../json/records.ts";
import type { FileDependency, ModelDependency, Status, Use } from "./dependencies.ts";
import { packKey } from "./identify-pack.ts";
import { baseName, modelFolder, withSlashes } from "./model-folder.ts";

/** Whether a backend has a file, and under what other name. */
interface Verdict {
  status: Status;
  foundAs?: string;
}

/** The extensions that ComfyUI's own loaders list. Only a pack's loader shows any other. */
const LISTED_BY_CORE = /\.(safetensors|sft|ckpt|pt2?|pth|bin|pkl)$/i;

/** Looks files up in the lists that a backend's loaders offer. */
export class BackendFiles {
  private readonly catalog: Catalog;
  private readonly indexes = new Map<Json[], Map<string, string[]>>();
  private loaders: { folder?: string; spec: InputSpec }[] | undefined;

  constructor(catalog: Catalog) {
    this.catalog = catalog;
  }

  /** By the list of its own loader or, if the backend lacks that, by those of its folder. */
  model({ name, folder, uses }: ModelDependency): Verdict {
    const own = this.ownLists(uses);
    const like = this.allLoaders().filter((loader) => loader.spec.model && (!folder || loader.folder === folder));
    const namesakes = this.namesakes(name, own.length > 0 ? own : like.map(({ spec }) => spec));
    const exact = namesakes.find((listed) => withSlashes(listed) === withSlashes(name));
    if (exact !== undefined) return exact === name ? { status: "present" } : { status: "present", foundAs: exact };
    const [foundAs] = namesakes;
    // rgthree looks a LoRA up by its file name too.
    if (foundAs && uses.every((use) => use.class === "Power Lora Loader (rgthree)"))
      return { status: "present", foundAs };
    const isSure = own.length > 0 || (folder !== undefined && like.length > 0 && LISTED_BY_CORE.test(name));
    return { status: isSure ? "missing" : "unknown", ...(foundAs && { foundAs }) };
  }

  /** ComfyUI finds an embedding in any subfolder, with or without its extension. */
  embedding({ name }: ModelDependency): Verdict {
    const { embeddings } = this.catalog;
    if (!embeddings) return { status: "unknown" };
    const wanted = `/${withSlashes(name).replace(/\.(safetensors|sft|ckpt|pt2?|pth|bin|pkl)$/, "")}`;
    return { status: embeddings.some((listed) => `/${withSlashes(listed)}`.endsWith(wanted)) ? "present" : "missing" };
  }

  /** Loaders list only the top of the input folder, so a file elsewhere may be there unseen. */
  file({ name, folder, uses }: FileDependency): Verdict {
    if (folder !== "input") return { status: "unknown" };
    const uploads = this.allLoaders().flatMap(({ spec }) => (spec.upload ? spec : []));
    if (this.namesakes(name, uploads).some((listed) => withSlashes(listed) === withSlashes(name)))
      return { status: "present" };
    return { status: name === baseName(name) && this.ownLists(uses).length > 0 ? "missing" : "unknown" };
  }

  private ownLists(uses: Use[]): InputSpec[] {
    const specs = uses.flatMap(
      (use) => findClass(this.catalog, use.class)?.inputs.find(({ name }) => name === use.input) ?? [],
    );
    return [...new Set(specs)].filter(({ options, remote }) => options && !remote);
  }

  private allLoaders(): { folder?: string; spec: InputSpec }[] {
    this.loaders ??= Object.entries(this.catalog.classes).flatMap(([name, { inputs, pack }]) =>
      inputs
        .filter((spec) => spec.model || spec.upload)
        .map((spec) => ({ spec, folder: modelFolder({ class: name, input: spec.name, pack: pack && packKey(pack) }) })),
    );
    return this.loaders;
  }

  private namesakes(name: string, specs: InputSpec[]): string[] {
    return specs.flatMap(({ options }) => (options && this.indexOf(options).get(baseName(name))) ?? []);
  }

  private indexOf(options: Json[]): Map<string, string[]> {
    let index = this.indexes.get(options);
    if (!index) {
      index = new Map();
      for (const option of options) if (typeof option === "string") append(index, baseName(option), option);
      this.indexes.set(options, index);
    }
    return index;
  }
}
