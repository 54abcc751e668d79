import type { Hit } from "../scene/hit-test.ts";
import type { Subject } from "../store/state.ts";

/** What a menu that is opened on something is about. */
export function subjectOf(hit: Hit): Subject {
  switch (hit.kind) {
    case "jack": {
      const { end, isWidget } = hit.jack;
      if (end.side === "output") return { kind: "output", node: end.node, output: end.output };
      return { kind: isWidget ? "widget" : "input", node: end.node, input: end.input };
    }
    case "node": {
      const node = hit.node.face.id;
      return hit.field?.spec ? { kind: "widget", node, input: hit.field.input } : { kind: "node", node };
    }
    case "dot":
      return { kind: "reroute", reroute: hit.dot.id };
    case "wire":
      return { kind: "wire", ...hit.wire.to, before: hit.before };
    case "group":
      return { kind: "group", group: hit.group };
    case "space":
      return { kind: "canvas" };
  }
}
