/** A measured share, rounded down so that one just short of its limit never reads as equal to it. */
export function percent(share: number): string {
  return `${Math.floor(share * 10_000 + 1e-6) / 100}%`;
}
