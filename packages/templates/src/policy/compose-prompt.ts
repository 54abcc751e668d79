import { fillBrandTokens } from "./fill-brand-tokens.ts";
import type { Policy } from "./policy.ts";
import { readSize, type SizeReading } from "./read-size.ts";

const SLOT = "{prompt}";

/** What is added to a caller's prompt. */
export interface Dressing {
  policy?: Policy;
  style?: string;
  pose?: string;
}

/** The text that the model gets for a caller's prompt, and the asset that it asks for. The caller's size outweighs the style's. */
export function composePrompt(raw: string, { policy, style, pose }: Dressing): Omit<SizeReading, "problem"> {
  const own = readSize(raw, policy);
  const styling = style === undefined ? undefined : readSize(style, policy);
  const subject = pose === undefined ? own.text : append(own.text, pose);
  const text = styling ? withStyle(subject, styling.text) : subject;
  return {
    text: policy ? fillBrandTokens(text, policy) : text,
    type: own.type ?? styling?.type ?? null,
    target: own.target ?? styling?.target ?? null,
  };
}

function withStyle(text: string, style: string): string {
  return style.includes(SLOT) ? style.split(SLOT).join(text.trim()) : append(text, style);
}

function append(text: string, more: string): string {
  const start = text.trimEnd();
  if (start === "" || more === "") return start + more;
  return /[,.;:!?]$/.test(start) ? `${start} ${more}` : `${start}, ${more}`;
}
