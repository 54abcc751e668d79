import { takesFile } from "@gesso/templates";
import { Thumbnail } from "../../runs/Thumbnail.tsx";
import { useEditorState } from "../store/use-editor.ts";

/** What a preset or a sample gives to the parameter `name`. A file links to itself, and a picture is shown. */
export function SetValue({ name, value }: { name: string; value: string }) {
  const param = useEditorState(({ template }) => template.params.find((each) => each.name === name));
  if (!param || !takesFile(param)) return <dd className="wrap-anywhere line-clamp-3">{value || "Empty"}</dd>;
  const url = `/v1/files/${encodeURIComponent(value)}`;
  return (
    <dd>
      {param.type === "file" ? (
        <a href={url} target="_blank" rel="noreferrer" className="link">
          An uploaded file
        </a>
      ) : (
        <a
          href={url}
          target="_blank"
          rel="noreferrer"
          aria-label={`Open ${name}`}
          className="block size-12 overflow-hidden rounded-md border"
        >
          <Thumbnail file={{ url, contentType: "image/png" }} pixels={192} />
        </a>
      )}
    </dd>
  );
}
