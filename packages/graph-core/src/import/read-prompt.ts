import { type Catalog, findClass, type InputSpec } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import { WorkflowError } from "../finding.ts";
import { asObject, asString, isJsonObject, type JsonObject } from "../json/json.ts";
import { getOwn, mapValues, setOwn } from "../json/records.ts";
import { isLink, type Prompt, type PromptNode, wrapValue } from "../prompt/prompt.ts";

/** An API prompt, ready to be sent again: without `is_changed`, and with its list values wrapped. */
export function readPrompt(saved: JsonObject, catalog: Catalog): Prompt {
  return mapValues(saved, (entry, id): PromptNode => {
    if (!isJsonObject(entry) || !isJsonObject(entry.inputs ?? {})) {
      const message = `The entry "${id}" of the API workflow is not a node with a class_type and named inputs. Remove it, or export the workflow again.`;
      throw new WorkflowError("not_a_workflow", message);
    }
    const class_type = asString(entry.class_type) ?? "";
    const inputs = { ...asObject(entry.inputs) };
    const nodeClass = findClass(catalog, class_type);
    // The server unwraps lists in place, so the prompts in pictures and in its history hold them bare.
    for (const spec of nodeClass ? inputSpecs(nodeClass, inputs).filter(holdsLists) : []) {
      const value = getOwn(inputs, spec.name);
      if (Array.isArray(value) && !isLink(value)) setOwn(inputs, spec.name, wrapValue(value, spec.type));
    }
    const title = asString(asObject(entry._meta).title);
    return title === undefined ? { class_type, inputs } : { class_type, inputs, _meta: { title } };
  });
}

function holdsLists({ widget, type, widgetType = type, multiselect }: InputSpec): boolean {
  return Boolean(multiselect || (widget && !["INT", "FLOAT", "STRING", "BOOLEAN", "COMBO"].includes(widgetType)));
}
