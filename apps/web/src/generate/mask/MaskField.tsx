import { getOwn } from "@gesso/graph-core";
import type { Param } from "@gesso/templates";
import { useQuery } from "@tanstack/react-query";
import { Brush } from "lucide-react";
import { useState } from "react";
import { Button } from "../../design/Button.tsx";
import type { TemplateView } from "../../registry/template-view.ts";
import { useTRPC } from "../../shell/api.ts";
import { FileField, type KnownFile } from "../FileField.tsx";
import { MaskDialog } from "./MaskDialog.tsx";

interface MaskFieldProps {
  template: TemplateView;
  param: Param;
  /** What each field of the form holds. */
  inputs: Record<string, string>;
  value: string;
  error: string | undefined;
  knownFiles: KnownFile[];
  onChange: (id: string) => void;
}

const BLANK_SIDE = 1024;

/** A mask, which is dropped in as a file or painted over the template's picture. */
export function MaskField({ template, param, inputs, value, error, knownFiles, onChange }: MaskFieldProps) {
  const [isPainting, setPainting] = useState(false);
  const [painted, setPainted] = useState<{ file: KnownFile; over: string | undefined }>();
  const pictureMasks = useQuery(
    useTRPC().library.pictureMasks.queryOptions({ id: template.id, ref: template.revision }),
  );
  const isPicture = pictureMasks.data?.includes(param.name) ?? false;
  const given = template.params.filter(({ type }) => type === "image").map(({ name }) => getOwn(inputs, name));
  // A browser cannot read the colours under a mask back, so a picture that is its own mask is painted over as it first was.
  const own = painted?.file.id === value ? painted.over : value;
  const picture = (isPicture ? own : given.find(Boolean)) || undefined;
  const lacksPicture = !picture && (isPicture || given.length > 0);
  const sideOf = (name: string) => Math.min(8192, Math.max(0, Math.round(Number(getOwn(inputs, name))))) || BLANK_SIDE;

  return (
    <div className="col-span-2 min-w-0">
      <FileField
        isPicture
        label={param.label || param.name}
        help={param.help}
        className="[&_img]:[background:#ffffff]"
        known={painted ? [painted.file, ...knownFiles] : knownFiles}
        {...{ value, error, onChange }}
      />
      <div className="mt-2 flex items-center gap-2">
        <Button icon={Brush} disabled={lacksPicture} busy={pictureMasks.isPending} onClick={() => setPainting(true)}>
          Paint the mask
        </Button>
        {lacksPicture && <span className="text-faint text-xs">Choose the picture first.</span>}
      </div>
      {isPainting && (
        <MaskDialog
          subject={{
            mask: value || undefined,
            picture,
            isPicture,
            size: { width: sideOf("width"), height: sideOf("height") },
          }}
          onClose={() => setPainting(false)}
          onSave={(file) => {
            setPainted({ file, over: picture });
            setPainting(false);
            onChange(file.id);
          }}
        />
      )}
    </div>
  );
}
