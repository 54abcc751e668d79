/** The first line of a message. */
export function subjectOf(message: string): string {
  return message.split("\n", 1).join("");
}
