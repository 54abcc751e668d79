import { Link } from "@tanstack/react-router";
import { Clapperboard } from "lucide-react";
import { Age } from "../design/Age.tsx";
import { DraftMark, PlaceholderMark, RejectedMark } from "../runs/RunBadges.tsx";
import { WholePicture } from "../runs/WholePicture.tsx";
import type { Answers } from "../shell/api.ts";
import type { LibraryFilter } from "./library-search.ts";
import { StarButton } from "./StarButton.tsx";

/** A finished asset in the library. */
export type Asset = Answers["library"]["list"]["items"][number];

/** An asset in the library's gallery. It leads to its details. */
export function AssetTile({ asset }: { asset: Asset }) {
  const { run, filename, width, height, tags } = asset;
  const facts = [
    width && `${width} × ${height}`,
    ...(tags.length > 0 ? tags.map((tag) => `#${tag}`) : [asset.template]),
  ];
  return (
    <li className="relative min-w-0">
      <Link
        from="/library"
        search={(search: LibraryFilter) => ({ ...search, run, file: filename })}
        resetScroll={false}
        className="group block rounded-lg"
      >
        <span className="relative block aspect-square overflow-hidden rounded-lg border transition group-hover:border-faint">
          <WholePicture file={asset} pixels={480} />
          {asset.placeholder && <PlaceholderMark />}
          {asset.rejected && <RejectedMark />}
          {asset.draft && <DraftMark />}
        </span>
        <span className="mt-2 block truncate pr-7 font-medium">{asset.prompt?.trim() || filename}</span>
        <span className="flex items-center gap-2 text-faint text-xs">
          {asset.sheet && <Clapperboard size={12} role="img" aria-label="Sprite sheet" className="-mr-1" />}
          <span className="mr-auto truncate">{facts.filter(Boolean).join(" · ")}</span>
          <Age at={asset.createdAt} />
        </span>
      </Link>
      <span className="absolute -right-2 bottom-3">
        <StarButton asset={asset} starred={asset.starred} />
      </span>
    </li>
  );
}
