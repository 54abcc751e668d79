import { useMutation } from "@tanstack/react-query";
import { Monitor, SquareTerminal } from "lucide-react";
import { Age } from "../design/Age.tsx";
import { Badge } from "../design/Badge.tsx";
import { Button } from "../design/Button.tsx";
import { Notice } from "../design/Notice.tsx";
import { Section } from "../design/Section.tsx";
import { type Answers, useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { nameBrowser } from "./name-browser.ts";
import { usePeopleChanged } from "./use-people-changed.ts";

/** Someone's browsers and command lines, each with the way to sign it out. */
export function CredentialList({ credentials }: Pick<Answers["people"]["account"], "credentials">) {
  const end = useMutation(useTRPC().people.endCredential.mutationOptions({ onSettled: usePeopleChanged() }));
  return (
    <div className="space-y-3 pt-4">
      <Section title="Where you are signed in">
        <ul className="card divide-y">
          {credentials.map(({ id, kind, label, createdAt, isCurrent }) => {
            const [Icon, name] =
              kind === "login" ? [SquareTerminal, `Command line on ${label}`] : [Monitor, nameBrowser(label)];
            return (
              <li key={id} className="flex items-center gap-3 px-4 py-3">
                <span className="grid size-9 flex-none place-items-center rounded-lg bg-wash text-soft">
                  <Icon size={16} />
                </span>
                <div className="min-w-0 flex-1">
                  <p className="wrap-anywhere font-medium">{name}</p>
                  <p className="text-soft text-xs">
                    Signed in <Age at={createdAt} />
                  </p>
                </div>
                {isCurrent ? (
                  <Badge tone="accent">This browser</Badge>
                ) : (
                  <Button
                    size="sm"
                    aria-label={`Sign out ${name}`}
                    busy={end.isPending && end.variables.id === id}
                    onClick={() => end.mutate({ id })}
                  >
                    Sign out
                  </Button>
                )}
              </li>
            );
          })}
        </ul>
      </Section>
      {end.error && <Notice tone="bad">{readFailure(end.error).message}</Notice>}
      <p className="wrap-anywhere text-faint text-xs">
        To work from a terminal, run <code>gesso login {location.origin}</code>
      </p>
    </div>
  );
}
