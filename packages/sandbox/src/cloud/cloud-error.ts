/** The body of an error on any route but `/api/prompt`. */
export function cloudError(code: string, message: string): object {
  return { code, message };
}
