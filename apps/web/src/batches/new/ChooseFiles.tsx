import { FilePlus } from "lucide-react";
import { useRef } from "react";
import { Button } from "../../design/Button.tsx";

/** A button that asks for any number of files. */
export function ChooseFiles({ busy, onFiles }: { busy: boolean; onFiles: (files: File[]) => void }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button size="sm" icon={FilePlus} busy={busy} onClick={() => input.current?.click()}>
        Add files
      </Button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          target.value = "";
        }}
      />
    </>
  );
}
