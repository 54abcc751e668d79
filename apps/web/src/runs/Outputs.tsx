import clsx from "clsx";
import { Download, Maximize2 } from "lucide-react";
import { useState } from "react";
import { buttonClass } from "../design/Button.tsx";
import { formatBytes } from "../design/format.ts";
import { Easel } from "./Easel.tsx";
import { mediaKind } from "./media-kind.ts";
import { OutputView } from "./OutputView.tsx";
import type { RunOutput } from "./run.ts";
import { Thumbnail } from "./Thumbnail.tsx";

const ICON_LINK = buttonClass({ variant: "ghost", size: "icon" });

/** A run's outputs: one large, and the others to choose from. */
export function Outputs({ outputs }: { outputs: RunOutput[] }) {
  const [filename, setFilename] = useState<string>();
  const shown = outputs.find((output) => output.filename === filename) ?? outputs[0];
  if (!shown) return null;
  const facts = [shown.filename, shown.width && `${shown.width} × ${shown.height}`, formatBytes(shown.size)];
  return (
    <Easel
      foot={
        <>
          {outputs.length > 1 && (
            <div className="flex max-w-full gap-2 overflow-x-auto p-1">
              {outputs.map((output) => (
                <button
                  key={output.filename}
                  type="button"
                  title={output.filename}
                  aria-label={`Show ${output.filename}`}
                  aria-pressed={output === shown}
                  onClick={() => setFilename(output.filename)}
                  className={clsx(
                    "size-11 flex-none overflow-hidden rounded-md border",
                    output === shown ? "ring-2 ring-accent" : "opacity-70 hover:opacity-100",
                  )}
                >
                  <Thumbnail file={output} pixels={128} />
                </button>
              ))}
            </div>
          )}
          <div className="flex max-w-full items-center text-soft text-xs">
            <span className="mr-2 truncate tabular-nums">{facts.filter(Boolean).join(" · ")}</span>
            {mediaKind(shown.contentType) === "image" && (
              <a
                href={shown.url}
                target="_blank"
                rel="noreferrer"
                aria-label="Open at full size"
                title="Open at full size"
                className={ICON_LINK}
              >
                <Maximize2 size={14} />
              </a>
            )}
            <a
              href={shown.url}
              download={shown.filename}
              aria-label={`Download ${shown.filename}`}
              title="Download"
              className={ICON_LINK}
            >
              <Download size={15} />
            </a>
          </div>
        </>
      }
    >
      <OutputView key={shown.url} output={shown} />
    </Easel>
  );
}
