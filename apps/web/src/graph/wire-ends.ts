import type { NodeView, Point, Wire } from "./view.ts";

/** Where a wire starts and ends, if the canvas has both of its sockets. */
export function wireEnds({ from, to }: Wire, nodes: ReadonlyMap<string, NodeView>): [Point, Point] | undefined {
  const [source, target] = [nodes.get(from.node), nodes.get(to.node)];
  const output = source?.outputs.find(({ id }) => id === from.port);
  const input = target?.inputs.find(({ id }) => id === to.port);
  if (!source || !target || !output || !input) return undefined;
  return [
    { x: source.x + source.width, y: source.y + output.y },
    { x: target.x, y: target.y + input.y },
  ];
}
