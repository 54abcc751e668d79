import type { Role } from "@gesso/api";
import { useMutation } from "@tanstack/react-query";
import { Ban, ChevronDown, Ellipsis, KeyRound } from "lucide-react";
import { useState } from "react";
import { useMe } from "../access/use-me.ts";
import { Age } from "../design/Age.tsx";
import { Avatar } from "../design/Avatar.tsx";
import { Badge } from "../design/Badge.tsx";
import { Button, IconButton } from "../design/Button.tsx";
import { ConfirmDialog } from "../design/ConfirmDialog.tsx";
import { Menu, MenuChoices, MenuItem } from "../design/Menu.tsx";
import { Notice } from "../design/Notice.tsx";
import { type Answers, useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { LinkDialog } from "./LinkDialog.tsx";
import { ROLE_NAMES, ROLES, withArticle } from "./roles.ts";
import { usePeopleChanged } from "./use-people-changed.ts";

type Person = Answers["people"]["list"]["people"][number];

const CHOICES = ROLE_NAMES.map((value) => ({ value, label: ROLES[value].label }));

/** One person, and what an admin can do about them. */
export function PersonRow({ person }: { person: Person }) {
  const { id, name, email, role, isOwner, isDisabled, signedInAt } = person;
  const { people } = useTRPC();
  const isMe = useMe().id === id;
  const [asked, ask] = useState<Role | "disable">();
  const onSuccess = usePeopleChanged();
  const setRole = useMutation(people.setRole.mutationOptions({ onSuccess }));
  const enable = useMutation(people.enable.mutationOptions({ onSuccess }));
  const reset = useMutation(people.makeResetLink.mutationOptions({ gcTime: 0 }));
  const error = setRole.error ?? enable.error ?? reset.error;
  const choose = (chosen: Role) => {
    if (chosen === role) return;
    if (isMe) ask(chosen);
    else setRole.mutate({ id, role: chosen });
  };
  const roleButton = (
    <Button size="sm" className="w-24 justify-between" aria-label={`Role of ${name}: ${ROLES[role].label}`}>
      {ROLES[setRole.isPending ? setRole.variables.role : role].label}
      <ChevronDown size={13} className="text-faint" />
    </Button>
  );
  return (
    <li className="space-y-2.5 py-3 pr-2 pl-4">
      <div className="flex items-center gap-3">
        <Avatar name={name} size={32} />
        <div className="min-w-0 flex-1">
          <div className="flex flex-wrap items-center gap-x-2">
            <span className="wrap-anywhere font-semibold">{name}</span>
            {isMe && <Badge tone="accent">You</Badge>}
            {isOwner && name !== "Owner" && <Badge>Owner</Badge>}
          </div>
          <p title={email ?? undefined} className="truncate text-soft text-xs">
            {email ?? "No email yet"}
          </p>
        </div>
        <p className="px-3 text-faint text-xs max-lg:hidden">
          {signedInAt ? (
            <>
              Signed in <Age at={signedInAt} />
            </>
          ) : (
            "Never signed in"
          )}
        </p>
        {isDisabled ? (
          <Button
            size="sm"
            className="mr-2"
            aria-label={`Enable ${name}`}
            busy={enable.isPending}
            onClick={() => enable.mutate({ id })}
          >
            Enable
          </Button>
        ) : (
          <div className="flex items-center gap-1">
            <Menu trigger={roleButton}>
              <MenuChoices value={role} choices={CHOICES} onChange={choose} />
            </Menu>
            <Menu trigger={<IconButton label={`More for ${name}`} icon={Ellipsis} />}>
              <MenuItem icon={KeyRound} onSelect={() => reset.mutate({ id })}>
                Make a password link
              </MenuItem>
              <MenuItem icon={Ban} onSelect={() => ask("disable")}>
                Disable…
              </MenuItem>
            </Menu>
          </div>
        )}
      </div>
      {error && (
        <Notice tone="bad" className="mr-2">
          {readFailure(error).message}
        </Notice>
      )}
      {reset.data && (
        <LinkDialog
          title={`A password link for ${name}`}
          description="It sets a new password, once, in the next 24 hours. Their old one works until then."
          link={reset.data.link}
          onClose={reset.reset}
        />
      )}
      {asked === "disable" && <DisableDialog person={person} onClose={() => ask(undefined)} />}
      {asked && asked !== "disable" && <StepDownDialog id={id} role={asked} onClose={() => ask(undefined)} />}
    </li>
  );
}

function DisableDialog({ person: { id, name }, onClose }: { person: Person; onClose: () => void }) {
  const disable = useMutation(useTRPC().people.disable.mutationOptions({ onSuccess: usePeopleChanged() }));
  return (
    <ConfirmDialog
      danger
      title={`Disable ${name}?`}
      description="They are signed out everywhere at once, and cannot sign in until an admin enables them. Their commits and comments stay."
      confirm="Disable"
      busy={disable.isPending}
      error={disable.error ? readFailure(disable.error).message : undefined}
      onConfirm={() => disable.mutate({ id })}
      onClose={onClose}
    />
  );
}

function StepDownDialog({ id, role, onClose }: { id: string; role: Role; onClose: () => void }) {
  const setRole = useMutation(useTRPC().people.setRole.mutationOptions({ onSuccess: usePeopleChanged() }));
  return (
    <ConfirmDialog
      danger
      title={`Make yourself ${withArticle(role)}?`}
      description="Only another admin can undo it, and the invitations that you made end."
      confirm="Step down"
      busy={setRole.isPending}
      error={setRole.error ? readFailure(setRole.error).message : undefined}
      onConfirm={() => setRole.mutate({ id, role })}
      onClose={onClose}
    />
  );
}
