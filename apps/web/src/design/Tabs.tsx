import { Tabs as Primitive } from "radix-ui";
import type { ReactNode } from "react";

interface TabsProps {
  /** With none, or an unknown one, the first tab shows. */
  value: string | undefined;
  tabs: { value: string; label: string; panel: ReactNode }[];
  onChange: (value: string) => void;
}

/** Tabs that fill a side panel. */
export function Tabs({ value, tabs, onChange }: TabsProps) {
  const current = tabs.find((tab) => tab.value === value) ?? tabs[0];
  return (
    <Primitive.Root value={current?.value} onValueChange={onChange} className="flex min-h-0 flex-1 flex-col">
      <Primitive.List className="flex flex-none gap-5 overflow-x-auto border-b max-[400px]:gap-3 px-5">
        {tabs.map((tab) => (
          <Primitive.Trigger
            key={tab.value}
            value={tab.value}
            className="group -mb-px h-10 outline-none border-transparent border-b-2 pt-0.5 font-medium text-faint hover:text-ink aria-selected:border-accent aria-selected:text-ink"
          >
            <span className="rounded-xs outline-accent outline-offset-4 group-focus-visible:outline-2">
              {tab.label}
            </span>
          </Primitive.Trigger>
        ))}
      </Primitive.List>
      {tabs.map((tab) => (
        <Primitive.Content
          key={tab.value}
          value={tab.value}
          className="relative flex-1 space-y-6 p-5 -outline-offset-2 lg:overflow-y-auto"
        >
          {tab.panel}
        </Primitive.Content>
      ))}
    </Primitive.Root>
  );
}
