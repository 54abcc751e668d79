import { BackendError } from "../backend.ts";

/** A name as one segment of a URL's path. One that would lead out of its folder is refused. */
export function segment(name: string): string {
  const isOutside = name.split(/[\\/]/).some((part) => /^\.{0,2}$/.test(part));
  if (isOutside || /\p{Surrogate}/u.test(name))
    throw new BackendError(
      "file_missing",
      `${JSON.stringify(name)} is not the name of a file. Choose one from the list.`,
    );
  return encodeURIComponent(name);
}
