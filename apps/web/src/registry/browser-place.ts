import { filePlace } from "../history/file-place.ts";

const KEY = "gesso.browser";

const fresh = crypto.getRandomValues(new Uint32Array(2)).join("-");

/** Names a working file in this browser. People who share an account all download files of the same name. */
export function browserPlace(fileName: string): string {
  return `${browserId()} ${filePlace(fileName)}`;
}

function browserId(): string {
  try {
    const id = localStorage.getItem(KEY) ?? fresh;
    localStorage.setItem(KEY, id);
    return id;
  } catch {
    // Where storage is blocked, a file is known again until the page is reloaded.
    return fresh;
  }
}
