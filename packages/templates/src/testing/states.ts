import { isLink } from "@gesso/graph-core";
import { loadSource } from "../load-source.ts";
import { catalog, draft } from "./workflows.ts";

/** What committing a file gives. `parts` replace the template's own. */
export function stateOf(document, mappings = [], parts = {}) {
  const { prompt, variables } = loadSource(document, catalog).compiled;
  return { template: { ...draft(document, { mappings }).template, ...parts }, prompt, variables };
}

/** What pushing a file onto a state gives, without the parameters that are lost. */
export function pushed(state, document, mappings = []) {
  const { prompt, variables } = loadSource(document, catalog).compiled;
  const { template } = draft(document, { mappings, parent: { template: state.template, frozen: state } });
  return { template, prompt, variables };
}

/** A state with other parts. */
export const withParts = (state, parts) => ({ ...state, template: { ...state.template, ...parts } });

/** A state with some fields of one parameter set, or removed where they are undefined. */
export function withFields(state, name, fields) {
  const edit = (param) =>
    Object.fromEntries(Object.entries({ ...param, ...fields }).filter(([, value]) => value !== undefined));
  return withParts(state, {
    params: state.template.params.map((param) => (param.name === name ? edit(param) : param)),
  });
}

/** A prompt with other ids. */
export function renumber(prompt, rename) {
  const rewire = ([input, value]) => [input, isLink(value) ? [rename(value[0]), value[1]] : value];
  return Object.fromEntries(
    Object.entries(prompt).map(([id, node]) => [
      rename(id),
      { ...node, inputs: Object.fromEntries(Object.entries(node.inputs).map(rewire)) },
    ]),
  );
}
