import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface BannerProps {
  tone: "info" | "warn";
  icon: LucideIcon;
  title: string;
  actions: ReactNode;
  children: ReactNode;
}

/** A message across the editor, with what can be done about it. */
export function Banner({ tone, icon: Icon, title, actions, children }: BannerProps) {
  return (
    <div
      role={tone === "warn" ? "alert" : "status"}
      className={clsx(
        "flex flex-none flex-wrap items-center gap-x-2.5 gap-y-1.5 border-b px-4 py-1.5 sm:px-5",
        tone === "warn" ? "bg-warn/8" : "bg-accent/6",
      )}
    >
      <Icon size={15} className={tone === "warn" ? "text-warn" : "text-accent"} />
      <p className="wrap-anywhere flex-1 basis-64 text-soft">
        <strong className="font-medium text-ink">{title}</strong> {children}
      </p>
      <div className="flex items-center gap-2">{actions}</div>
    </div>
  );
}
