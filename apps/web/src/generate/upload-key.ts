/** Where the query cache keeps what is known of an upload that one page made for another. */
export function uploadKey(id: string | undefined) {
  return ["upload", id] as const;
}
