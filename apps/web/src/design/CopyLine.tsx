import { CopyButton } from "./CopyButton.tsx";

/** A secret that is shown once, beside the button that copies it. */
export function CopyLine({ text, label }: { text: string; label: string }) {
  return (
    <div className="flex items-center gap-2 rounded-lg border border-accent/30 bg-accent/5 py-1.5 pr-1 pl-3">
      <code className="min-w-0 flex-1 select-all break-all">{text}</code>
      <CopyButton text={text} label={label} />
    </div>
  );
}
