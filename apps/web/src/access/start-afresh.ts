/** Loads a page in full, so that nothing of the last person stays in the tab, nor a link's secret in its history. */
export function startAfresh(path: string): void {
  try {
    sessionStorage.clear();
  } finally {
    location.replace(path);
  }
}
