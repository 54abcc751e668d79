/** Names are tested on this much, which with the rules below bounds the backtracking. */
const LONGEST = 200;

/**
 * A test for names, from a regular expression in a user's file. It is `"broken"` if it does not parse, and `"costly"`
 * if it could take more than a moment on some name.
 */
export function safePattern(source: string): ((name: string) => boolean) | "broken" | "costly" {
  let regex: RegExp;
  try {
    regex = new RegExp(source);
  } catch {
    return "broken";
  }
  const bare = source.replace(/\\[^1-9k]|\[(\\.|[^\]\\])*\]/gs, "a");
  // Alternatives at the top are tried one after another, so each is judged alone.
  const branches = bare.includes("(") ? [bare] : bare.split("|");
  const isCostly = (branch: string) =>
    /\)[*+{]|\\[1-9k]/.test(branch) ||
    branch.replace(/\.\*$/, "").split(/[*+{]/).length > 3 ||
    branch.replace(/\(\?[:=!]/g, "(").split(/[(?]/).length > 7;
  if (source.length > LONGEST || branches.some(isCostly)) return "costly";
  return (name) => regex.test(name.slice(0, LONGEST));
}
