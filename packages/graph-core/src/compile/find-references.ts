import { asObject, asString, sameJson } from "../json/json.ts";
import { append, compact, getOwn } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";
import { tokensIn } from "../variables/tokens.ts";
import type { Reference } from "../variables/variable.ts";
import { warning } from "../wording.ts";
import type { FlatNode } from "./expand-subgraphs.ts";
import type { Trace } from "./trace-graph.ts";
import { holderKey, isValueFeed, type ValueFeed } from "./trace-inputs.ts";

interface Found {
  reference: Reference;
  at: FlatNode;
  ambiguous: boolean;
}

/** A function that finds the widgets that tokens such as `%KSampler.seed%` in a text name. */
export function referenceFinder({ nodes, feeds, report }: Trace): (text: string, user: ValueFeed) => Reference[] {
  const byName = new Map<string, FlatNode[]>();
  const byTitle = new Map<string, FlatNode[]>();
  for (const at of nodes) {
    append(byName, asString(asObject(at.node.carried?.properties)["Node name for S&R"]) ?? at.node.class, at);
    append(byTitle, at.title, at);
  }
  const fed = new Map<string, ValueFeed>();
  for (const feed of feeds.filter(isValueFeed)) {
    fed.set(holderKey(feed.from), feed).set(holderKey({ at: feed.at, input: feed.spec.name }), feed);
  }

  function look(at: FlatNode, input: string): { target?: Target; value?: Reference["value"] } {
    const feed = fed.get(holderKey({ at, input }));
    if (!feed) return { value: getOwn(at.node.inputs, input)?.value };
    return { target: { node: feed.at.flatId, input: feed.spec.name }, value: feed.from.held.value };
  }

  function find(token: string): Found | null {
    const [name = "", input, more] = token.split(".");
    const [first, ...others] = (more === undefined && (byName.get(name) ?? byTitle.get(name))) || [];
    if (!first || input === undefined) return null;
    const { target, value } = look(first, input);
    if (value === undefined) return null;
    const ambiguous = others.some((other) => !sameJson(look(other, input).value, value));
    return { reference: compact({ token, target, value }), at: first, ambiguous };
  }

  const known = new Map<string, Found | null>();
  return (text, user) =>
    [...new Set(tokensIn(text))].flatMap((token) => {
      if (!known.has(token)) known.set(token, find(token));
      const found = known.get(token);
      if (found?.ambiguous) {
        const message = `%${token}% matches several nodes, and #${found.at.flatId} is used. Give the one that you mean a title of its own, and name that.`;
        report(user.at, warning("ambiguous_token", message), user.spec.name);
      }
      return found?.reference ?? [];
    });
}
