import { CopyButton } from "./CopyButton.tsx";

/** A command to copy. */
export function CodeBlock({ code, label }: { code: string; label: string }) {
  return (
    <div className="relative rounded-lg border bg-sunken">
      <pre className="wrap-anywhere whitespace-pre-wrap py-2.5 pr-10 pl-3 font-mono text-soft text-xs/5">{code}</pre>
      <CopyButton text={code} label={`Copy ${label}`} className="absolute top-1 right-1" />
    </div>
  );
}
