/** Where to go after signing in: the page that was asked for, if it is one of ours. */
export function returnPath(next: string | undefined, origin: string): string {
  if (!next?.startsWith("/") || !URL.canParse(next, origin)) return "/";
  const url = new URL(next, origin);
  const isOurs = url.origin === origin && !url.pathname.startsWith("//") && !url.pathname.startsWith("/sign-in");
  return isOurs ? url.pathname + url.search : "/";
}
