/** A time of a day in the browser's zone, in ISO form. What is not a day is left for the server to judge. */
export function inDay(day: string | undefined, time: string): string | undefined {
  const at = new Date(`${day}T${time}`);
  return Number.isNaN(at.getTime()) ? day : at.toISOString();
}
