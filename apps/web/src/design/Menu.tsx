import { Check, type LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";

const ITEM =
  "flex min-h-8 cursor-pointer select-none items-center gap-2 rounded-md px-2 py-1.5 outline-none data-highlighted:bg-accent/12";

interface MenuProps {
  trigger: ReactNode;
  align?: "start" | "end";
  children: ReactNode;
}

/** A menu that drops from a button. */
export function Menu({ trigger, align = "end", children }: MenuProps) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align={align}
          sideOffset={6}
          collisionPadding={8}
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) min-w-44 max-w-80 animate-appear overflow-y-auto rounded-lg border bg-raised p-1 shadow-float outline-none"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  hint?: string;
  onSelect: () => void;
  children: ReactNode;
}

/** One action in a menu. */
export function MenuItem({ icon: Icon, hint, onSelect, children }: MenuItemProps) {
  return (
    <DropdownMenu.Item className={ITEM} onSelect={onSelect}>
      {Icon && <Icon size={15} className="text-faint" />}
      <span className="min-w-0">
        {children}
        {hint && <span className="block truncate text-soft text-xs">{hint}</span>}
      </span>
    </DropdownMenu.Item>
  );
}

interface MenuChoicesProps<T extends string> {
  value: T;
  choices: { value: T; label: string; icon?: LucideIcon }[];
  onChange: (value: T) => void;
}

/** Items of a menu, of which one is chosen. */
export function MenuChoices<T extends string>({ value, choices, onChange }: MenuChoicesProps<T>) {
  return (
    <DropdownMenu.RadioGroup value={value}>
      {choices.map(({ icon: Icon, ...choice }) => (
        <DropdownMenu.RadioItem
          key={choice.value}
          value={choice.value}
          className={ITEM}
          onSelect={() => onChange(choice.value)}
        >
          {Icon && <Icon size={15} className="text-faint" />}
          <span className="flex-1 truncate">{choice.label}</span>
          <DropdownMenu.ItemIndicator>
            <Check size={14} className="text-accent" />
          </DropdownMenu.ItemIndicator>
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  );
}
