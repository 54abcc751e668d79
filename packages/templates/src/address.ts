/** Splits `id@ref`. With no ref, the command decides what is meant: mostly `approved`. */
export function parseAddress(address: string): { id: string; ref?: string } {
  const at = address.indexOf("@");
  return at < 0 ? { id: address } : { id: address.slice(0, at), ref: address.slice(at + 1) };
}

/** A title to start from: `game-asset` gives "Game asset". */
export function titleFromName(name: string): string {
  const words = name.replace(/[-_.]+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
