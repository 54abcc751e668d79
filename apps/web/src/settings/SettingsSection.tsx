import type { ReactNode } from "react";
import { useTitle } from "../shell/Page.tsx";

interface SettingsSectionProps {
  title: string;
  lead: string;
  tools?: ReactNode;
  children: ReactNode;
}

/** One section of the settings, under its title. */
export function SettingsSection({ title, lead, tools, children }: SettingsSectionProps) {
  useTitle(title);
  return (
    <>
      <div className="mb-6 flex flex-wrap items-end justify-between gap-x-6 gap-y-4">
        <div>
          <h1 className="font-display font-medium text-[2rem]/9 tracking-tight">{title}</h1>
          <p className="mt-0.5 text-base text-soft">{lead}</p>
        </div>
        {tools}
      </div>
      {children}
    </>
  );
}
