import { CircleAlert } from "lucide-react";
import { type ReactNode, useId } from "react";

/** What ties a control to its label, help and error. */
export interface ControlProps {
  id: string;
  "aria-invalid": true | undefined;
  "aria-describedby": string | undefined;
}

interface FieldProps {
  label: string;
  /** Shown opposite the label. */
  aside?: ReactNode;
  help?: ReactNode;
  error?: string;
  className?: string;
  children: (control: ControlProps) => ReactNode;
}

/** A labelled control, with its help or its error beneath. */
export function Field({ label, aside, help, error, className, children }: FieldProps) {
  const id = useId();
  const note = `${id}-note`;
  return (
    <div className={className}>
      <div className="mb-1.5 flex items-baseline justify-between gap-2">
        <label htmlFor={id} title={label} className="truncate font-medium">
          {label}
        </label>
        {aside && <span className="flex-none text-faint text-xs tabular-nums">{aside}</span>}
      </div>
      {children({ id, "aria-invalid": error ? true : undefined, "aria-describedby": error || help ? note : undefined })}
      {error ? (
        <FieldError id={note}>{error}</FieldError>
      ) : (
        help && (
          <p id={note} className="wrap-anywhere mt-1.5 text-faint text-xs">
            {help}
          </p>
        )
      )}
    </div>
  );
}

/** What is wrong with a control's value. */
export function FieldError({ id, children }: { id: string; children: string }) {
  return (
    <p id={id} role="alert" className="wrap-anywhere mt-1.5 flex gap-1 text-bad text-xs">
      <CircleAlert size={13} className="mt-0.5" />
      {children}
    </p>
  );
}
