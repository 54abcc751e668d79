/** Whether a class is known to read an input that it does not declare. */
export function takesUndeclared(className: string, input: string): boolean {
  return className.endsWith("(rgthree)") || (className === "CustomCombo" && /^(index|option\d+)$/.test(input));
}
