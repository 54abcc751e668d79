import { roundHalfToEven } from "./round-half-to-even.ts";

type Operator = [precedence: number, apply: (a: number, b: number) => number];

const OPERATORS = new Map<string, Operator>([
  ["or", [1, (a, b) => a || b]],
  ["and", [2, (a, b) => a && b]],
  ["==", [4, (a, b) => Number(a === b)]],
  ["!=", [4, (a, b) => Number(a !== b)]],
  ["<", [4, (a, b) => Number(a < b)]],
  ["<=", [4, (a, b) => Number(a <= b)]],
  [">", [4, (a, b) => Number(a > b)]],
  [">=", [4, (a, b) => Number(a >= b)]],
  ["|", [5, (a, b) => a | b]],
  ["&", [6, (a, b) => a & b]],
  ["+", [7, (a, b) => a + b]],
  ["-", [7, (a, b) => a - b]],
  ["*", [8, (a, b) => a * b]],
  ["/", [8, (a, b) => a / b]],
  ["//", [8, (a, b) => Math.floor(a / b)]],
  ["%", [8, (a, b) => a - b * Math.floor(a / b)]],
  ["**", [10, (a, b) => a ** b]],
]);

const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ...(["min", "max", "abs", "pow", "sqrt", "ceil", "floor", "log", "log2", "log10", "sin", "cos", "tan"] as const).map(
    (name) => [name, Math[name]] as const,
  ),
  ["sum", (...values) => values.reduce((sum, value) => sum + value, 0)],
  ["int", Math.trunc],
  ["float", (value) => value],
  ["round", (value, digits = 0) => roundHalfToEven(value * 10 ** digits) / 10 ** digits],
]);

const MOST_TOKENS = 1_000;

/** Works out an arithmetic expression in Python's syntax, as the Math Expression node does. */
export function calculate(expression: string, variable: (name: string) => number | undefined): number {
  const tokens = expression.match(/\d+\.?\d*(e[+-]?\d+)?|\.\d+|\w+|\*\*|\/\/|[<>=!]=|\S/g) ?? [];
  let at = 0;
  const fail = (cause: string): never => {
    throw new Error(
      `The sandbox cannot work out ${JSON.stringify(expression.slice(0, 80))}: ${cause}. Correct it, or use a real backend.`,
    );
  };
  const skip = (token: string) => tokens[at] === token && ++at > 0;
  const expect = (token: string) => skip(token) || fail(`"${token}" is missing`);

  function conditional(): number {
    const value = binary(1);
    if (!skip("if")) return value;
    const condition = binary(1);
    expect("else");
    const otherwise = conditional();
    return condition ? value : otherwise;
  }

  function binary(lowest: number): number {
    let value = operand();
    for (
      let next = OPERATORS.get(tokens[at] ?? "");
      next && next[0] >= lowest;
      next = OPERATORS.get(tokens[at] ?? "")
    ) {
      const bindsRight = tokens[at++] === "**";
      value = next[1](value, binary(bindsRight ? next[0] : next[0] + 1));
    }
    return value;
  }

  function operand(): number {
    if (skip("-")) return -binary(9);
    if (skip("+")) return binary(9);
    if (skip("~")) return ~binary(9);
    if (skip("not")) return Number(!binary(3));
    if (skip("(")) {
      const value = conditional();
      expect(")");
      return value;
    }
    const token = tokens[at++] ?? fail("it ends too soon");
    if (/^\.?\d/.test(token)) return Number(token);
    if (token === "True" || token === "False") return Number(token === "True");
    if (!skip("(")) return variable(token) ?? fail(`"${token}" has no value`);
    const values = [conditional()];
    while (skip(",")) values.push(conditional());
    expect(")");
    return (FUNCTIONS.get(token) ?? fail(`"${token}" is not a function that it knows`))(...values);
  }

  if (tokens.length > MOST_TOKENS) fail("it is too long");
  const result = conditional();
  if (at < tokens.length) fail(`"${tokens[at]}" is unexpected`);
  return Number.isFinite(result) ? result : fail("the result is not a finite number");
}
