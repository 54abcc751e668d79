import type { Json } from "../json/json.ts";
import { compact, getOwn } from "../json/records.ts";

/** A normalised `/object_info`: the node classes that a backend has. Plain data. */
export interface Catalog {
  classes: Record<string, NodeClass>;
  /** Whether lists of models are a real backend's own. If not, any model name passes. */
  listsFiles: boolean;
  /** Its `/node_replacements`, by retired class. Empty if it has no such route, and absent if it was never asked. */
  replacements?: Record<string, Replacement[]>;
  /** Its `/embeddings`: names without their extension. Absent if they are not known. */
  embeddings?: string[];
}

/** How a node of a retired class becomes one of its successor. */
export interface Replacement {
  class: string;
  /** The retired class's widgets, in the order in which the editor saved them. */
  widgets?: string[];
  /** Each input of the successor, from an old input or with a set value. Absent if the inputs keep their names. */
  inputs?: ({ name: string; from: string } | { name: string; value: Json })[];
  /** Outputs by index. One that is not listed keeps its place. */
  outputs?: { from: number; to: number }[];
}

/** The signature of one class of node. */
export interface NodeClass {
  title: string;
  category: string;
  /** In widget order. Dynamic inputs are not expanded: see `inputSpecs`. */
  inputs: InputSpec[];
  outputs: OutputSpec[];
  /** The custom node pack that it comes from; absent for ComfyUI's own nodes. */
  pack?: string;
  isOutput?: boolean;
  /** A partner node, which costs money to run. */
  paid?: boolean;
  description?: string;
}

/** One input of a class. */
export interface InputSpec {
  name: string;
  /** `INT`, `FLOAT`, `STRING`, `BOOLEAN`, `COMBO` (both spellings), or a socket type such as `IMAGE`. */
  type: string;
  optional?: boolean;
  /** Whether it holds a value when nothing is wired to it. */
  widget?: boolean;
  default?: Json;
  min?: number | bigint;
  max?: number | bigint;
  step?: number;
  /** What the widget of a fraction rounds to, where that is not its step's last decimal. */
  round?: number;
  options?: Json[];
  multiline?: boolean;
  /** Has a "control after generate" beside it. */
  control?: boolean;
  /** Names a file in the backend's input folder. */
  upload?: "image" | "audio" | "video" | "file";
  /** Its options are model files. */
  model?: boolean;
  tooltip?: string;
  /** The kind of widget, where it is not the socket's `type`. */
  widgetType?: string;
  /** The browser resolves `{a|b}` and comments in its text. */
  dynamicPrompts?: boolean;
  /** The control's first setting, where it is not `randomize`. */
  controlDefault?: string;
  /** The class has a default too long for a catalog of facts. */
  defaultOmitted?: boolean;
  /** Only ever a socket, whatever its type. Old files still keep a widget value for it. */
  forceInput?: boolean;
  /** Added by a pack's browser code, so the server does not check it. */
  undeclared?: boolean;
  /** Holds a list of options. */
  multiselect?: boolean;
  /** Its options are fetched by the browser, so `options` says nothing. */
  remote?: boolean;
  /** Inputs and outputs with the same `matchType` must carry one type. */
  matchType?: string;
  /** A dynamic combo: the inputs that each option brings, named `name.child` in a prompt. */
  branches?: Branch[];
  /** Widgets that a pack's browser code adds for each option, under their own names. */
  formats?: Branch[];
  /** A dynamic slot: the inputs that appear once it is connected. */
  children?: InputSpec[];
  /** An autogrow group, which stands for a row of like inputs. */
  grow?: Growth;
}

/** The inputs that come with one option of a combo. */
export interface Branch {
  option: string;
  inputs: InputSpec[];
}

/** The members of an autogrow group: `names`, or else `prefix` and a count from 0 up to `max`. */
export interface Growth {
  member: InputSpec;
  min: number;
  max: number;
  prefix?: string;
  names?: string[];
}

/** One output of a class. */
export interface OutputSpec {
  name: string;
  type: string;
  /** Takes the type of the inputs with the same `matchType`. */
  matchType?: string;
}

/** The class of that name, if the catalog has it. */
export function findClass(catalog: Catalog, name: string): NodeClass | undefined {
  return getOwn(catalog.classes, name);
}

/** Every class, replacement and embedding of several catalogs. The first to have a name wins. */
export function mergeCatalogs(...catalogs: Catalog[]): Catalog {
  const merge = <T>(records: Record<string, T>[]) => Object.fromEntries(records.toReversed().flatMap(Object.entries));
  const replacements = catalogs.map((catalog) => catalog.replacements).filter((table) => table !== undefined);
  const embeddings = catalogs.map((catalog) => catalog.embeddings).filter((names) => names !== undefined);
  return compact({
    classes: merge(catalogs.map((catalog) => catalog.classes)),
    listsFiles: false,
    replacements: replacements.length > 0 ? merge(replacements) : undefined,
    embeddings: embeddings.length > 0 ? [...new Set(embeddings.flat())] : undefined,
  });
}
