import { type KeyboardEvent, useEffect, useRef } from "react";
import { Button } from "../../design/Button.tsx";
import { Notice } from "../../design/Notice.tsx";
import { useReview } from "../page/use-review.ts";
import { useKeptText } from "../use-kept-text.ts";
import { useReviewAction } from "../use-review-action.ts";

type Send = Parameters<typeof useReviewAction<string>>[0];

interface ComposerProps {
  /** What the text is kept under until it is sent. */
  name: string;
  label: string;
  submit: string;
  initial?: string;
  /** Takes the focus when this is first set, and each time that it changes. */
  focus?: unknown;
  send: Send;
  /** After sending, and on Cancel, which is offered only with this. */
  onClose?: () => void;
}

/** A field for a comment. What is typed stays until it is sent or cancelled. */
export function Composer({ name, label, submit, initial = "", focus, send, onClose }: ComposerProps) {
  const [kept, keep] = useKeptText(`${useReview().review.number} ${name}`);
  const text = kept ?? initial;
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => void (focus && field.current?.focus()), [focus]);
  const close = () => {
    keep(undefined);
    onClose?.();
  };
  const action = useReviewAction(send, close);
  const isBlank = text.trim() === "";
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Escape" && text === initial) close();
    if (event.key === "Enter" && (event.metaKey || event.ctrlKey) && !isBlank && !action.busy) action.run(text);
  };
  return (
    <div className="min-w-0 flex-1 space-y-2">
      <textarea
        ref={field}
        aria-label={label}
        placeholder={`${label}…`}
        value={text}
        readOnly={action.busy}
        onChange={(event) => keep(event.target.value)}
        onKeyDown={onKeyDown}
        className="control field-sizing-content block max-h-80 min-h-16 scroll-my-24"
      />
      {action.error && <Notice tone="bad">{action.error}</Notice>}
      <div className="flex items-center justify-end gap-2">
        <span className="mr-auto truncate text-faint text-xs">Markdown works</span>
        {onClose && (
          <Button size="sm" variant="ghost" onClick={close}>
            Cancel
          </Button>
        )}
        <Button
          size="sm"
          variant={isBlank ? "secondary" : "primary"}
          title="Ctrl or ⌘ and Enter"
          disabled={isBlank}
          busy={action.busy}
          onClick={() => action.run(text)}
        >
          {submit}
        </Button>
      </div>
    </div>
  );
}
