import clsx from "clsx";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";

const VARIANTS = {
  primary: "bg-action text-on-action shadow-card hover:brightness-110",
  secondary: "border border-edge bg-raised text-ink shadow-card hover:border-faint",
  ghost: "text-soft hover:bg-wash hover:text-ink",
  danger: "border border-bad/40 bg-bad/10 text-bad hover:border-bad",
};

const SIZES = { sm: "h-7 px-2 text-xs", md: "h-8 px-3", lg: "h-10 px-4 text-base", icon: "size-8" };

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
}

/** The classes of a button, for a link that should look like one. */
export function buttonClass({ variant = "secondary", size = "md" }: Look = {}): string {
  return clsx(
    "inline-flex flex-none select-none items-center justify-center gap-1.5 whitespace-nowrap rounded-md font-medium",
    "transition-[filter,border-color] disabled:pointer-events-none disabled:opacity-50",
    VARIANTS[variant],
    SIZES[size],
  );
}

interface ButtonProps extends Look, ComponentProps<"button"> {
  icon?: LucideIcon;
  /** Shows a spinner and ignores presses, but keeps the focus, which `disabled` would lose. */
  busy?: boolean;
}

/** A button. It submits a form only with `type="submit"`. */
export function Button({ variant, size, icon: Icon, busy, className, children, onClick, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      aria-disabled={busy || undefined}
      className={clsx(buttonClass({ variant, size }), className)}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy ? <LoaderCircle size={15} className="animate-spin" /> : Icon && <Icon size={15} />}
      {children}
    </button>
  );
}

/** A button that is only an icon, named by `label`. */
export function IconButton({ label, ...rest }: ButtonProps & { label: string; icon: LucideIcon }) {
  return <Button variant="ghost" size="icon" aria-label={label} title={label} {...rest} />;
}
