import type { Template } from "../template.ts";
import { upstreamOf, type Wiring } from "../wiring.ts";
import type { Places } from "./places.ts";
import type { Problem } from "./problem.ts";

/** Warns of each parameter whose nodes all lead to no output. With no output at all, it says nothing. */
export function idleParams({ params, outputs }: Template, wiring: Wiring, places: Places): Problem[] {
  const feeding = new Set(upstreamOf(wiring, [...outputs.map(({ node }) => node), ...places.outputNodes()]));
  const isIdle = (node: string) => Object.hasOwn(wiring.prompt, node) && !feeding.has(node);
  return params.flatMap(({ name, targets }): Problem[] => {
    const [first] = targets;
    if (feeding.size === 0 || !first || !targets.every(({ node }) => isIdle(node))) return [];
    return [
      {
        severity: "warning",
        code: "template_idle",
        ...first,
        about: { part: "param", name },
        message: `Parameter ${name} has no effect: ${places.label(first.node)} reaches no output.`,
        remedies: [
          { type: "retarget", label: "Point at another input", name },
          { type: "removeParam", label: "Remove", name },
        ],
      },
    ];
  });
}
