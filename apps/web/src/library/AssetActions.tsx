import { ImageUp, Tag } from "lucide-react";
import { Popover } from "radix-ui";
import { useState } from "react";
import { useMe } from "../access/use-me.ts";
import { Button, IconButton } from "../design/Button.tsx";
import type { Made } from "../runs/group-results.ts";
import { mediaKind } from "../runs/media-kind.ts";
import { DownloadButton } from "./DownloadButton.tsx";
import { StarButton } from "./StarButton.tsx";
import { TagEditor } from "./TagEditor.tsx";
import { UseAsInputDialog } from "./UseAsInputDialog.tsx";
import { useMarks } from "./use-marks.ts";

/** What can be done with any result: star it, tag it, give it to a template, and download it. */
export function AssetActions({ run, made }: { run: string; made: Made }) {
  const asset = { run, filename: made.file.filename };
  const { starred, tags } = useMarks(asset);
  const isAuthor = useMe().can("author");
  const [isChoosing, setChoosing] = useState(false);
  return (
    <>
      <StarButton asset={asset} starred={starred} />
      {(isAuthor || tags.length > 0) && (
        <Popover.Root>
          <Popover.Trigger asChild>
            <Button variant="ghost" size="icon" icon={Tag} title={tags.join(", ") || "Tags"} className="relative">
              <span className="sr-only">Tags </span>
              {tags.length > 0 && (
                <span className="absolute top-0 right-0 font-semibold text-[10px]/3.5 text-accent">{tags.length}</span>
              )}
            </Button>
          </Popover.Trigger>
          <Popover.Portal>
            <Popover.Content
              aria-label="Tags"
              side="top"
              sideOffset={6}
              collisionPadding={8}
              className="z-50 w-72 animate-appear rounded-lg border bg-raised p-3 shadow-float outline-none"
            >
              <TagEditor asset={asset} />
            </Popover.Content>
          </Popover.Portal>
        </Popover.Root>
      )}
      {isAuthor && mediaKind(made.file.contentType) === "image" && (
        <IconButton label="Use as input" icon={ImageUp} onClick={() => setChoosing(true)} />
      )}
      <DownloadButton made={made} />
      {isChoosing && <UseAsInputDialog file={made.file} onClose={() => setChoosing(false)} />}
    </>
  );
}
