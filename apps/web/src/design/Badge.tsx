import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  neutral: "bg-wash text-soft",
  accent: "bg-accent/10 text-accent",
  good: "bg-good/10 text-good",
  warn: "bg-warn/10 text-warn",
  bad: "bg-bad/10 text-bad",
};

/** What a colour says. */
export type Tone = keyof typeof TONES;

interface BadgeProps {
  tone?: Tone;
  icon?: LucideIcon;
  title?: string;
  children: ReactNode;
}

/** A state or a name in a small pill. */
export function Badge({ tone = "neutral", icon: Icon, title, children }: BadgeProps) {
  return (
    <span
      title={title}
      className={clsx(
        "inline-flex h-5 max-w-full flex-none items-center gap-1 rounded-full px-2 font-medium font-sans text-xs",
        TONES[tone],
      )}
    >
      {Icon && <Icon size={12} className="-ml-0.5" />}
      <span className="truncate">{children}</span>
    </span>
  );
}
