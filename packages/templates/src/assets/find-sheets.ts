/** The outputs whose files are a sprite sheet. Its JSON names its atlas, so they must be saved together, under their own names. */
export function findSheets(files: { name: string; contentType: string }[]): Set<string> {
  const namesOf = (type: string) =>
    files.filter(({ contentType }) => contentType.startsWith(type)).map(({ name }) => name);
  const pictured = new Set(namesOf("image/"));
  return new Set(namesOf("application/json").filter((name) => pictured.has(name)));
}
