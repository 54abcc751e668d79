import { Check } from "lucide-react";
import type { ComponentProps } from "react";
import { CoverPicture } from "./CoverPicture.tsx";
import type { Choice } from "./choices.ts";

/** A choice under its picture. It is a radio button or a checkbox, and takes their props. */
export function CoverTile({ choice, ...input }: { choice: Choice } & ComponentProps<"input">) {
  return (
    <label title={choice.note} className="group relative block min-w-0 has-disabled:opacity-50">
      <input
        {...input}
        className="peer absolute inset-0 z-10 size-full cursor-pointer appearance-none rounded-lg outline-offset-4 disabled:cursor-default"
      />
      <span className="block aspect-[4/3] overflow-hidden rounded-lg border ring-accent ring-offset-2 ring-offset-surface group-hover:border-faint peer-checked:ring-2">
        <CoverPicture choice={choice} pixels={256} />
      </span>
      <span className="absolute top-1 right-1 hidden size-4 place-items-center rounded-full bg-action text-on-action peer-checked:grid">
        <Check size={11} />
      </span>
      <span className="wrap-anywhere mt-1.5 line-clamp-2 text-center text-soft text-xs/4 peer-checked:font-medium peer-checked:text-ink">
        {choice.label}
      </span>
    </label>
  );
}
