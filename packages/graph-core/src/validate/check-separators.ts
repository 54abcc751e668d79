import { type Catalog, findClass } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import type { Finding } from "../finding.ts";
import type { Prompt } from "../prompt/prompt.ts";
import { findingAt, quote, warning } from "../wording.ts";
import { otherSpelling } from "./spell-model-paths.ts";

/** A warning for each model that every backend which has it spells in one other way. A run would respell it too. */
export function checkSeparators(prompt: Prompt, backends: Catalog[]): Finding[] {
  const listing = backends.filter(({ listsFiles }) => listsFiles);
  if (listing.length === 0) return [];
  return Object.entries(prompt).flatMap(([node, { class_type, inputs, _meta }]) =>
    Object.entries(inputs).flatMap(([input, from]) => {
      if (typeof from !== "string" || !/[/\\]/.test(from)) return [];
      const models = listing.flatMap((catalog) => {
        const nodeClass = findClass(catalog, class_type);
        const spec = nodeClass && inputSpecs(nodeClass, inputs).find(({ name }) => name === input);
        return spec?.model ? (spec.options ?? []) : [];
      });
      const to = otherSpelling(from, [...new Set(models)]);
      if (to === undefined) return [];
      const message = `${quote(from)} has the other path separator. The backend spells it ${quote(to)}.`;
      return findingAt(
        { node, title: _meta?.title || class_type, input },
        {
          ...warning("value_not_in_list", message),
          suggestion: { value: to },
          change: { kind: "respell", input, from, to },
        },
      );
    }),
  );
}
