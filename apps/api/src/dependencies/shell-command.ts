const BARE = /^\w[\w./:-]*$/;
// What a double-quoted word can hold in sh, fish, PowerShell and cmd alike. cmd expands %NAME%, so a % must start an escape.
const QUOTABLE = /^(?!-)(?:[\p{L}\p{M}\p{N} _./:?&=#+,;@~'()[\]-]|%\d[\da-f])+$/iu;

/** Words as a line that any common shell reads back as the same words. Null if some word cannot be written so. */
export function shellCommand(program: string, words: (string | [option: string, value: string])[]): string | null {
  const parts = [program];
  for (const word of words) {
    const [option, value] = typeof word === "string" ? [undefined, word] : word;
    if (!QUOTABLE.test(value)) return null;
    if (option) parts.push(option);
    parts.push(BARE.test(value) ? value : `"${value}"`);
  }
  return parts.join(" ");
}
