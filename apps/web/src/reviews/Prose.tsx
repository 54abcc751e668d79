import { lazy, Suspense } from "react";
import { keepPromptSyntax } from "./keep-prompt-syntax.ts";

const MarkdownNote = lazy(() => import("../graph/MarkdownNote.tsx"));

/** What someone wrote, as Markdown with their line breaks. HTML stays text, and no picture is loaded. */
export function Prose({ text }: { text: string }) {
  return (
    <div className="wrap-anywhere min-w-0 [&_:not(pre)>code]:rounded-sm [&_:not(pre)>code]:bg-wash [&_:not(pre)>code]:px-1 [&_blockquote]:border-l-2 [&_blockquote]:pl-3 [&_blockquote]:text-soft [&_code]:text-xs [&_p]:whitespace-pre-line [&_pre]:rounded-md [&_pre]:bg-wash [&_pre]:p-2.5">
      <Suspense fallback={<p>{text}</p>}>
        <MarkdownNote text={text} plugins={[keepPromptSyntax]} />
      </Suspense>
    </div>
  );
}
