import { FileUp } from "lucide-react";
import type { ReactNode } from "react";

/** Covers the window while a file is held over it, and says what a drop will do. */
export function DropVeil({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="pointer-events-none fixed inset-2 z-50 grid animate-appear place-items-center rounded-2xl border-2 border-accent border-dashed bg-accent/10">
      <div className="rounded-xl border bg-raised px-8 py-6 text-center shadow-float">
        <FileUp size={24} className="mx-auto mb-2 text-accent" />
        <p className="font-display font-medium text-xl">{title}</p>
        <p className="text-soft">{children}</p>
      </div>
    </div>
  );
}
