import type { ReactNode } from "react";
import { Logo } from "../design/Logo.tsx";
import { Painting } from "../design/Painting.tsx";
import { useTitle } from "../shell/Page.tsx";

interface EntranceProps {
  title: string;
  /** The tab's title, if it is not the page's. */
  tab?: string;
  lead?: ReactNode;
  children: ReactNode;
}

/** A page for someone who is not signed in yet. */
export function Entrance({ title, tab = title, lead, children }: EntranceProps) {
  useTitle(tab);
  return (
    <main className="linen grid min-h-dvh place-items-center p-4">
      <div className="w-full max-w-sm overflow-hidden rounded-2xl border bg-surface shadow-float">
        <Painting seed="entrance" className="h-32 w-full border-b" />
        <div className="space-y-5 px-7 pb-7">
          <div>
            <span className="relative -mt-6 -ml-1 mb-3 block w-fit rounded-[15px] bg-surface p-1">
              <Logo size={44} />
            </span>
            <h1 className="font-display font-medium text-[1.75rem]/8 tracking-tight">{title}</h1>
            {lead && <p className="wrap-anywhere mt-1 text-soft">{lead}</p>}
          </div>
          {children}
        </div>
      </div>
    </main>
  );
}
