import { useQuery } from "@tanstack/react-query";
import { AudioLines, Download, File } from "lucide-react";
import { useState } from "react";
import { buttonClass } from "../design/Button.tsx";
import { CopyButton } from "../design/CopyButton.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { request } from "../shell/request.ts";
import { fitStyle } from "./fit-style.ts";
import { mediaKind } from "./media-kind.ts";
import { ModelView } from "./model/ModelView.tsx";
import type { RunOutput } from "./run.ts";
import { useGlimpse } from "./use-glimpse.ts";
import { Waveform } from "./Waveform.tsx";

const MAX_TEXT_BYTES = 1_000_000;

/** One output at the largest size that fits, whatever its kind. The parent must be a size container. */
export function OutputView({ output, isPixelArt }: { output: RunOutput; isPixelArt?: boolean }) {
  const [isBroken, setBroken] = useState(false);
  const { url, name, width, height } = output;
  const kind = isBroken ? "other" : mediaKind(output.contentType);
  const onError = () => setBroken(true);

  if (kind === "image") {
    return (
      <img
        src={url}
        alt={`Output ${name}`}
        onError={onError}
        style={width && height ? fitStyle({ width, height }, isPixelArt) : undefined}
        className="checkerboard max-h-[100cqh] max-w-full animate-appear rounded-xs shadow-float"
      />
    );
  }
  if (kind === "video") {
    return (
      // biome-ignore lint/a11y/useMediaCaption: generated media has no captions
      <video
        src={url}
        aria-label={`Output ${name}`}
        controls
        loop
        playsInline
        onError={onError}
        className="max-h-[100cqh] min-w-[min(100%,24rem)] max-w-full rounded-xs shadow-float"
      />
    );
  }
  if (kind === "model") return <ModelView output={output} onError={onError} />;
  if (kind === "audio") {
    return (
      <div className="card w-full max-w-md p-5">
        <SoundShape output={output} />
        {/* biome-ignore lint/a11y/useMediaCaption: generated media has no captions */}
        <audio src={url} aria-label={`Output ${name}`} controls onError={onError} className="w-full" />
      </div>
    );
  }
  return kind === "text" && output.size <= MAX_TEXT_BYTES ? (
    <TextOutput output={output} />
  ) : (
    <FileOutput output={output} />
  );
}

function SoundShape({ output }: { output: RunOutput }) {
  const glimpse = useGlimpse(output);
  return (
    <div className="mb-4 grid h-28 place-items-center text-accent">
      {glimpse && "peaks" in glimpse ? (
        <Waveform peaks={glimpse.peaks} className="h-28 w-full" />
      ) : (
        <AudioLines size={40} />
      )}
    </div>
  );
}

function TextOutput({ output }: { output: RunOutput }) {
  const text = useQuery({
    queryKey: ["output", output.url],
    staleTime: Number.POSITIVE_INFINITY,
    queryFn: async () => (await request(output.url)).text(),
  });
  if (text.isPending) return <Skeleton className="h-32 w-full max-w-2xl" />;
  if (text.isError) return <FileOutput output={output} />;
  return (
    <div className="card relative flex max-h-[100cqh] w-full max-w-2xl">
      <pre
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        tabIndex={0}
        className="wrap-anywhere flex-1 overflow-y-auto whitespace-pre-wrap rounded-xl p-5 pr-12 font-sans text-base"
      >
        {text.data}
      </pre>
      <CopyButton text={text.data} label="Copy the text" className="absolute top-3 right-3" />
    </div>
  );
}

function FileOutput({ output }: { output: RunOutput }) {
  const download = (
    <a href={output.url} download={output.filename} className={buttonClass()}>
      <Download size={15} />
      Download
    </a>
  );
  return (
    <EmptyState icon={File} title={output.filename} action={download}>
      This browser cannot show it, but the file is stored.
    </EmptyState>
  );
}
