import { useMutation } from "@tanstack/react-query";
import { Ban, Check, type LucideIcon, SquareTerminal } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../design/Button.tsx";
import { Notice } from "../design/Notice.tsx";
import { useTRPC } from "../shell/api.ts";
import { useTitle } from "../shell/Page.tsx";
import { readFailure } from "../shell/read-failure.ts";
import { Form } from "./Form.tsx";
import { useMe } from "./use-me.ts";

const CODE = {
  name: "code",
  label: "Code",
  placeholder: "XXXX-XXXX",
  autoComplete: "off",
  autoCapitalize: "characters",
  autoFocus: true,
  maxLength: 20,
  className: "text-center font-mono text-lg uppercase tracking-[0.2em]",
} as const;

/** Confirms a `gesso login`. The code must be typed: in a link, a stranger's would be one click from being allowed. */
export function CliLoginPage() {
  useTitle("Command line");
  const { access } = useTRPC();
  const me = useMe();
  const read = useMutation(access.readLogin.mutationOptions());
  const answer = useMutation(access.answerLogin.mutationOptions());

  if (answer.isSuccess && answer.variables.allow)
    return (
      <Step
        icon={Check}
        title="You can go back to your terminal"
        lead="The login is listed under Settings, Account, where you can end it."
      />
    );
  if (answer.isSuccess)
    return <Step icon={Ban} title="The login was turned down" lead="That machine was given nothing." />;
  if (!read.isSuccess)
    return (
      <Step
        title="Log in on the command line"
        lead={
          <>
            Type the code that <code>gesso login</code> shows.
          </>
        }
      >
        <Form large fields={[CODE]} action="Continue" request={read} onSubmit={read.mutate} />
      </Step>
    );

  const say = (allow: boolean) => ({
    busy: answer.isPending && answer.variables.allow === allow,
    onClick: () => answer.mutate({ ...read.variables, allow }),
  });
  return (
    <Step
      title={`Allow ${read.data.machine}?`}
      lead={`It asks from ${read.data.address}, and would act as ${me.name} for 90 days.`}
    >
      <Notice tone="warn">
        Allow it only if you began this login yourself, and never for a code that was sent to you.
      </Notice>
      {answer.error && <Notice tone="bad">{readFailure(answer.error).message}</Notice>}
      <div className="grid grid-cols-2 gap-2">
        <Button size="lg" autoFocus {...say(false)}>
          Turn down
        </Button>
        <Button size="lg" variant="primary" {...say(true)}>
          Allow
        </Button>
      </div>
    </Step>
  );
}

interface StepProps {
  icon?: LucideIcon;
  title: string;
  lead: ReactNode;
  children?: ReactNode;
}

function Step({ icon: Icon = SquareTerminal, title, lead, children }: StepProps) {
  return (
    <div className="grid flex-1 place-items-center p-4 pb-24">
      <div className="card w-full max-w-sm space-y-5 p-7">
        <div aria-live="polite" className="wrap-anywhere">
          <span className="mb-4 grid size-10 place-items-center rounded-xl bg-wash text-soft">
            <Icon size={20} />
          </span>
          <h1 className="font-display font-medium text-2xl tracking-tight">{title}</h1>
          <p className="mt-1 text-soft">{lead}</p>
        </div>
        {children}
      </div>
    </div>
  );
}
