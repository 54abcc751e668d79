import { CopyButton } from "./CopyButton.tsx";

/** A command to copy, under what it does. */
export function CodeBlock({ title, code }: { title: string; code: string }) {
  return (
    <figure className="overflow-hidden rounded-lg border">
      <figcaption className="flex items-center justify-between border-b py-0.5 pr-0.5 pl-3 font-medium">
        {title}
        <CopyButton text={code} label="Copy the command" />
      </figcaption>
      <pre className="whitespace-pre-wrap wrap-anywhere bg-sunken px-3 py-2.5 font-mono text-[11.5px]/5 text-soft">
        {code}
      </pre>
    </figure>
  );
}
