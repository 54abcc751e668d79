/** 53 well-mixed bits of a text. For spreading values, not for security. */
export function hash53(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let at = 0; at < text.length; at++) {
    low = scramble(low ^ text.charCodeAt(at));
    high = scramble(high + low);
  }
  return (high >>> 11) * 2 ** 32 + (scramble(low ^ high) >>> 0);
}

/** A hash of two hashes, in 30 bits, which V8 keeps unboxed. */
export function combine(first: number, second: number): number {
  return scramble(Math.imul(first, 0x9e3779b1) + scramble(second + 1)) >> 2;
}

function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
