import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { INPUT_UPLOAD } from "../../generate/FileField.tsx";
import { readFailure } from "../../shell/read-failure.ts";
import { uploadFile } from "../../shell/upload-file.ts";

/** The files that a batch's rows can name. */
export type Uploads = ReturnType<typeof useUploads>;

/** Uploads files, and keeps each one's id under the name that the rows have for it: by default, its own. */
export function useUploads() {
  const [ids, setIds] = useState<Record<string, string>>({});
  const upload = useMutation({
    ...INPUT_UPLOAD,
    async mutationFn({ files, wanted }: { files: File[]; wanted?: string[] }) {
      const fold = (path: string) =>
        path
          .replace(/^.*[\\/]/, "")
          .normalize()
          .toLowerCase();
      const added: string[] = [];
      for (const file of files) {
        const [name, other] = wanted?.filter((path) => fold(path) === fold(file.name)) ?? [file.name];
        // A browser does not tell which folder a file came from.
        if (other) throw new Error(`${file.name} could be ${name} or ${other}. Give the two files different names.`);
        if (!name) continue;
        const { id } = await uploadFile(file);
        setIds((known) => ({ ...known, [name]: id }));
        added.push(id);
      }
      return added;
    },
  });
  return {
    ids,
    add: upload.mutate,
    isBusy: upload.isPending,
    error: upload.error && readFailure(upload.error).message,
  };
}
