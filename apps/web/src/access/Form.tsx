import clsx from "clsx";
import { Check } from "lucide-react";
import { type ComponentProps, type FormEvent, type ReactNode, useEffect, useRef } from "react";
import { Button } from "../design/Button.tsx";
import { Field } from "../design/Field.tsx";
import { Notice } from "../design/Notice.tsx";
import { showFirstFault } from "../design/show-first-fault.ts";
import { readFailure } from "../shell/read-failure.ts";

/** One line of a form. Its name is that of the request's field, by which a refusal finds it. */
export interface FormField<Name extends string> extends ComponentProps<"input"> {
  name: Name;
  label: string;
  help?: ReactNode;
}

/** The address with which someone signs in. */
export const EMAIL = { name: "email", label: "Email", type: "email", autoComplete: "username" } as const;

/** What someone is called. */
export const NAME = {
  name: "name",
  label: "Name",
  autoComplete: "name",
  help: "It stands beside your commits, comments and approvals.",
} as const;

/** A password that is being chosen. */
export const NEW_PASSWORD = {
  name: "password",
  label: "Password",
  type: "password",
  autoComplete: "new-password",
  help: "At least 10 characters. A few words make a good one.",
} as const;

interface FormProps<Name extends string> {
  fields: FormField<Name>[];
  action: string;
  request: { error: unknown; isPending: boolean };
  /** The form is all that its page asks, and has large controls. */
  large?: boolean;
  /** Says that the request went through, until something is typed. */
  done?: string;
  onSubmit: (values: Record<Name, string>) => void;
  onChange?: () => void;
}

/** Lines of text that are sent in one request. A refusal stands beneath its field, and all that was typed stays. */
export function Form<Name extends string>({ fields, action, request, large, done, ...on }: FormProps<Name>) {
  const form = useRef<HTMLFormElement>(null);
  const { error, isPending } = request;
  const failure = error ? readFailure(error) : undefined;
  useEffect(() => {
    if (error) showFirstFault(form.current);
  }, [error]);

  const submit = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    if (!isPending) on.onSubmit(Object.fromEntries(new FormData(event.currentTarget)) as Record<Name, string>);
  };
  return (
    <form ref={form} method="post" className="space-y-4" onSubmit={submit} onChange={on.onChange}>
      {fields.map(({ label, help, className, ...input }) => (
        <Field key={input.name} label={label} help={help} error={failure?.about(input.name)}>
          {(control) => (
            <input
              required
              spellCheck={false}
              {...control}
              {...input}
              className={clsx("control read-only:bg-sunken read-only:text-soft", large && "h-10", className)}
            />
          )}
        </Field>
      ))}
      {failure && !fields.some(({ name }) => failure.about(name)) && <Notice tone="bad">{failure.message}</Notice>}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2 pt-1">
        <Button
          type="submit"
          variant={large ? "primary" : "secondary"}
          size={large ? "lg" : "md"}
          className={clsx(large && "w-full")}
          busy={isPending}
        >
          {action}
        </Button>
        {!large && (
          <p role="status" className="flex items-center gap-1 text-good">
            {done && <Check size={14} />}
            {done}
          </p>
        )}
      </div>
    </form>
  );
}
