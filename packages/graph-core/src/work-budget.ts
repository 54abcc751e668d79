/** About a quarter of a second, at worst. Real workflows use a thousandth of it. */
const STEPS = 200_000_000;

/**
 * Bounds the work that rules in a user's file can ask for, such as its regular expressions, over one compile. Once it
 * is spent every test fails, and the caller must not use their answers.
 */
export class WorkBudget {
  private left = STEPS;

  get isSpent(): boolean {
    return this.left < 0;
  }

  /** Whether there is room for this many more steps. */
  spend(steps: number): boolean {
    this.left -= steps;
    return !this.isSpent;
  }

  /** A test for names that pays for its worst case first, or nothing if the expression does not parse. */
  pattern(source: string): ((name: string) => boolean) | undefined {
    let regex: RegExp;
    try {
      regex = new RegExp(source);
    } catch {
      return undefined;
    }
    const marks = source.replace(/\\[^1-9k]|\[(\\.|[^\]\\])*\]/gs, "a").match(/\(\??|\)[*+{]?|[|*+?{\\]/g) ?? [];
    const answers = new Map<string, boolean>();
    return (name) => {
      const places = name.length + 1;
      const known = answers.get(name);
      const answer = known ?? (this.spend(places * source.length * countWays(marks, places)) && regex.test(name));
      answers.set(name, answer);
      return answer;
    };
  }
}

/** At most how many ways an expression with these marks has to match at one place, which backtracking may all try. */
function countWays(marks: string[], places: number): number {
  const outer: { before: number; current: number }[] = [];
  let ways = { before: 0, current: 1 };
  for (const mark of marks) {
    if (mark.startsWith("(")) {
      outer.push(ways);
      ways = { before: 0, current: 1 };
    } else if (mark.startsWith(")")) {
      const inside = ways.before + ways.current;
      ways = outer.pop() ?? ways;
      ways.current *= mark === ")" ? inside : inside ** places * places;
    } else if (mark === "|") {
      ways = { before: ways.before + ways.current, current: 1 };
    } else {
      ways.current *= mark === "?" ? 2 : places;
    }
  }
  return ways.before + ways.current;
}
