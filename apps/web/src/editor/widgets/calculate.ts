const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\S/gi;

/** The value of a sum with `+ - * /` and brackets, if that is what a text is. */
export function calculate(text: string): number | undefined {
  const tokens = text.length <= 200 ? (text.match(TOKEN)?.toReversed() ?? []) : [];
  const take = (...signs: string[]) => (signs.includes(tokens.at(-1) ?? "") ? tokens.pop() : undefined);
  const factor = (): number => {
    if (take("-")) return -factor();
    if (take("+")) return factor();
    if (!take("(")) return Number(tokens.pop());
    const inner = sum();
    return take(")") ? inner : Number.NaN;
  };
  const product = () => {
    let value = factor();
    for (let sign = take("*", "/"); sign; sign = take("*", "/"))
      value = sign === "*" ? value * factor() : value / factor();
    return value;
  };
  const sum = () => {
    let value = product();
    for (let sign = take("+", "-"); sign; sign = take("+", "-")) value += sign === "+" ? product() : -product();
    return value;
  };
  const value = sum();
  return tokens.length === 0 && Number.isFinite(value) ? value : undefined;
}
