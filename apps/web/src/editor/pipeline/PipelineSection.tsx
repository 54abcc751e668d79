import type { ReactNode } from "react";

/** The classes of a box whose children are `SettingField`s. */
export const SETTINGS_GRID = "grid grid-cols-6 gap-x-2 gap-y-3 *:min-w-0";

/** One stage of a pipeline, under its heading. */
export function PipelineSection({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}) {
  return (
    <section className="border-b px-5 pt-2.5 pb-4 text-xs">
      <div className="mb-1 flex h-8 items-center justify-between">
        <h3 className="font-medium text-sm">{title}</h3>
        {action}
      </div>
      {children}
    </section>
  );
}
