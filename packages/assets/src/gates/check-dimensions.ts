import type { Size } from "../check-size.ts";
import type { Finding, GateOf } from "./finding.ts";

/** The `size` gate. Its value is the first of width, height and bytes that is wrong, or else the first that was asked for. */
export function checkDimensions({ width, height }: Size, bytes: number, gate: GateOf<"size">): Finding {
  const parts = [
    gate.width && side(width, gate.width, "wide"),
    gate.height && side(height, gate.height, "high"),
    gate.maxBytes && {
      passed: bytes <= gate.maxBytes,
      value: bytes,
      limit: gate.maxBytes,
      summary: `Its file has ${bytes.toLocaleString("en")} bytes, and may have ${gate.maxBytes.toLocaleString("en")}.`,
    },
  ].flatMap((part) => part || []);
  const wrong = parts.filter(({ passed }) => !passed);
  const told = wrong.length > 0 ? wrong : parts;
  const [right, bottom] = [gate.width ?? width, gate.height ?? height];
  return {
    passed: wrong.length === 0,
    value: told[0]?.value ?? 0,
    limit: told[0]?.limit ?? 0,
    summary: told.map(({ summary }) => summary).join(" "),
    mark: width > right || height > bottom ? () => (x, y) => x >= right || y >= bottom : undefined,
  };
}

function side(value: number, limit: number, word: string): Finding {
  const summary =
    value === limit ? `It is ${value} pixels ${word}.` : `It is ${value} pixels ${word}, and must be ${limit}.`;
  return { passed: value === limit, value, limit, summary };
}
