import { CircleAlert, Info, TriangleAlert, X } from "lucide-react";
import { useEffect, useState } from "react";
import { Button, IconButton } from "../../design/Button.tsx";
import { useEditor, useEditorState } from "../store/use-editor.ts";

const ICONS = {
  info: <Info size={15} className="text-accent" />,
  warning: <TriangleAlert size={15} className="text-warn" />,
  error: <CircleAlert size={15} className="text-bad" />,
};

/** The editor's latest message. It stays long enough to be read, and for as long as it is pointed at. */
export function NoticeToast() {
  const editor = useEditor();
  const notice = useEditorState((state) => state.notice);
  const [held, setHeld] = useState<typeof notice>();
  useEffect(() => {
    if (!notice || held === notice) return;
    const timer = setTimeout(
      () => editor.show({ notice: undefined }),
      (notice.action ? 8000 : 3500) + notice.text.length * 50,
    );
    return () => clearTimeout(timer);
  }, [editor, notice, held]);
  const close = () => {
    editor.show({ notice: undefined });
    editor.stage?.focus();
  };
  return (
    <div role="status" className="pointer-events-none absolute inset-x-3 bottom-16 z-20 flex justify-center">
      {notice && (
        <div
          onPointerEnter={() => setHeld(notice)}
          onPointerLeave={() => setHeld(undefined)}
          className="pointer-events-auto flex max-w-xl animate-appear items-center gap-2.5 rounded-lg border border-edge bg-raised py-1 pr-1 pl-3 shadow-float"
        >
          {ICONS[notice.tone]}
          <p className="wrap-anywhere max-h-40 overflow-y-auto py-1">{notice.text}</p>
          {notice.action && (
            <Button
              size="sm"
              onClick={() => {
                close();
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <IconButton label="Dismiss" icon={X} onClick={close} />
        </div>
      )}
    </div>
  );
}
