import clsx from "clsx";
import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  info: { Icon: Info, box: "border-accent/20 bg-accent/5", mark: "text-accent" },
  warn: { Icon: TriangleAlert, box: "border-warn/25 bg-warn/5", mark: "text-warn" },
  bad: { Icon: CircleAlert, box: "border-bad/25 bg-bad/5", mark: "text-bad" },
};

interface NoticeProps {
  tone: keyof typeof TONES;
  title?: string;
  className?: string;
  children: ReactNode;
}

/** A message in the flow of a page. Screen readers announce a bad one. */
export function Notice({ tone, title, className, children }: NoticeProps) {
  const { Icon, box, mark } = TONES[tone];
  return (
    <div
      role={tone === "bad" ? "alert" : undefined}
      className={clsx("flex gap-2.5 rounded-lg border px-3 py-2.5 text-left", box, className)}
    >
      <Icon size={15} className={clsx("mt-0.5", mark)} />
      <div className="wrap-anywhere min-w-0 flex-1 whitespace-pre-line text-soft">
        {title && <p className="font-medium text-ink">{title}</p>}
        {children}
      </div>
    </div>
  );
}
