import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  /** It is all that the page holds, so its title is the page's. */
  isPage?: boolean;
  action?: ReactNode;
  children: ReactNode;
}

/** Says why there is nothing here, and what to do next. */
export function EmptyState({ icon: Icon, title, isPage, action, children }: EmptyStateProps) {
  const Heading = isPage ? "h1" : "h2";
  return (
    <div className="m-auto flex max-w-md flex-col items-center px-6 py-14 text-center">
      <span className="mb-4 grid size-12 -rotate-3 place-items-center rounded-xl border border-edge bg-surface text-faint shadow-card">
        <Icon size={20} className="rotate-3" />
      </span>
      <Heading className="wrap-anywhere font-display font-medium text-xl">{title}</Heading>
      <p className="wrap-anywhere mt-1 text-balance text-soft">{children}</p>
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
