import type { Finding } from "../finding.ts";
import { quote } from "../wording.ts";
import type { Change } from "./fix.ts";

/** What a fix does, in a few words that read the same before and after. */
export function describeFix(change: Change): string {
  switch (change.kind) {
    case "fill": {
      const values = Object.entries(change.values).map(([name, value]) => `${name} to ${quote(value)}`);
      return `set ${values.join(", ")}`;
    }
    case "respell":
      return `spell ${change.input} ${quote(change.to)}`;
    case "replace":
      return `replace ${quote(change.from)} with ${quote(change.to.class)}`;
  }
}

/** What was done about a finding, as in `KSampler (#3): set steps to 20`. One with no fix speaks for itself. */
export function describeFixed({ message, node, fix }: Finding): string {
  const id = `(#${node})`;
  return fix ? `${message.slice(0, message.indexOf(id))}${id}: ${describeFix(fix)}.` : message;
}
