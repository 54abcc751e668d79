import type { Catalog, InputSpec } from "../catalog/catalog.ts";
import type { JsonObject } from "../json/json.ts";
import { definitionName, requireClass } from "./schema-classes.ts";
import { closedObject, strictValue } from "./strict-parts.ts";
import { type Owner, valueSchema } from "./value-schema.ts";

/** The key under which a dynamic combo's answer names its option, beside the inputs that the option brings. */
export const OPTION = "__option__";

const ID = { type: "string", description: "Unique among the nodes. Links name it." };
const SOURCE = {
  node: { type: "string", description: "The id of the node that gives it." },
  output: { type: "integer", description: "The index of that node's output, from 0." },
};
const LINK = { $ref: "#/$defs/link" };
const DEFINITIONS = {
  link: closedObject(SOURCE),
  wires: {
    description:
      "Wires that replace values in inputs. An input that an option brings is named option.input. Usually empty.",
    type: "array",
    items: closedObject({ input: { type: "string" }, ...SOURCE }),
  },
};

/** The prompt format for structured outputs, which take no free keys: nodes and their inputs are lists. */
export function strictPromptSchema(): JsonObject {
  const value = { anyOf: [{ type: "string" }, { type: "number" }, { type: "boolean" }, LINK] };
  const inputs = { type: "array", items: closedObject({ name: { type: "string" }, value }) };
  return promptOf(closedObject({ id: ID, class_type: { type: "string" }, inputs }), { link: DEFINITIONS.link });
}

/** One node of a class, for structured outputs. */
export function strictNodeSchema(className: string, catalog: Catalog): JsonObject {
  return { ...nodeOf(className, catalog, {}), $defs: DEFINITIONS };
}

/** Prompts made of these classes, for structured outputs. */
export function strictCatalogSchema(classNames: string[], catalog: Catalog): JsonObject {
  const classes = classNames.map((name) => [definitionName(name), nodeOf(name, catalog, { id: ID })]);
  const anyOf = classNames.map((name) => ({ $ref: `#/$defs/${definitionName(name)}` }));
  return promptOf({ anyOf }, { ...DEFINITIONS, ...Object.fromEntries(classes) });
}

function promptOf(node: JsonObject, $defs: JsonObject): JsonObject {
  return { description: "A ComfyUI workflow.", ...closedObject({ nodes: { type: "array", items: node } }), $defs };
}

function nodeOf(className: string, catalog: Catalog, more: JsonObject): JsonObject {
  const { title, description, inputs, outputs, isOutput } = requireClass(className, catalog);
  const sockets = inputs.flatMap(({ name, type, widget, grow }) => (widget || grow ? [] : `${name} (${type})`));
  const about = [
    `${title}.`,
    description,
    sockets.length > 0 && `Sockets: ${sockets.join(", ")}.`,
    outputs.length > 0 && `Outputs: ${outputs.map(({ type }, at) => `${at} ${type}`).join(", ")}.`,
    isOutput && "An output node.",
  ];
  const properties = {
    ...more,
    class_type: { type: "string", enum: [className] },
    inputs: closedObject(inputsOf(inputs, { className, catalog })),
    wires: { $ref: "#/$defs/wires" },
  };
  return { description: about.filter(Boolean).join(" "), ...closedObject(properties) };
}

function inputsOf(specs: InputSpec[], owner: Owner, above = ""): JsonObject {
  return Object.fromEntries(
    specs.flatMap((spec) => [
      [spec.name, inputOf(spec, owner, above)],
      ...(spec.children ?? []).map((child) => {
        const name = `${spec.name}.${child.name}`;
        return [name, inputOf({ ...child, name, optional: child.optional || spec.optional }, owner, above)];
      }),
    ]),
  );
}

function inputOf(spec: InputSpec, owner: Owner, above: string): JsonObject {
  const { grow, branches, tooltip } = spec;
  const name = above + spec.name;
  if (grow) {
    const least = grow.member.optional ? 0 : grow.min;
    const items = inputOf({ ...grow.member, optional: false }, owner, `${name}.`);
    const called = grow.names ? ` They are named ${grow.names.slice(0, 4).join(", ")} and so on.` : "";
    return { description: `From ${least} to ${grow.max} of ${grow.member.type}.${called}`, type: "array", items };
  }
  const about = { text: tooltip, default: spec.default, whenNull: spec.optional ? "Null leaves it out." : undefined };
  if (branches?.some(({ inputs }) => inputs.length > 0)) {
    const anyOf = branches.map(({ option, inputs }) =>
      closedObject({ [OPTION]: { type: "string", enum: [option] }, ...inputsOf(inputs, owner, `${name}.`) }),
    );
    return strictValue({ anyOf }, about);
  }
  const value = spec.widget ? valueSchema({ ...spec, name }, owner) : LINK;
  if (value) return strictValue(value, about);
  if (value === false) return strictValue({ type: "string" }, { ...about, text: "The backend lists none." });
  return strictValue(
    { type: "string" },
    { ...about, text: `${tooltip ?? ""} A ${spec.type} value, as JSON text.`.trim() },
  );
}
