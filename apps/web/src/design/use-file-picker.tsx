import { useRef } from "react";

/** A hidden file input to render, and the function that opens the system's file chooser through it. */
export function useFilePicker(onFile: (file: File) => void, accept?: string) {
  const ref = useRef<HTMLInputElement>(null);
  const input = (
    <input
      ref={ref}
      type="file"
      hidden
      accept={accept}
      onChange={({ target }) => {
        const file = target.files?.[0];
        // Otherwise choosing the same file again would not be a change.
        target.value = "";
        if (file) onFile(file);
      }}
    />
  );
  return { input, open: () => ref.current?.click() };
}
