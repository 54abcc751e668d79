import { useMutation, useQuery } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { LockKeyhole, LogOut, Settings, Users } from "lucide-react";
import { Avatar } from "../design/Avatar.tsx";
import { Button } from "../design/Button.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { Menu, MenuItem } from "../design/Menu.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { startAfresh } from "./start-afresh.ts";
import { useMe } from "./use-me.ts";

/** Who is signed in, their settings, and the way out. */
export function AccountMenu({ userName }: { userName: string }) {
  const signOut = useMutation(useTRPC().access.signOut.mutationOptions({ onSuccess: () => startAfresh("/sign-in") }));
  const avatar = (
    <Button variant="ghost" size="icon" aria-label={`Account of ${userName}`}>
      <Avatar name={userName} size={24} />
    </Button>
  );
  return (
    <>
      <Menu trigger={avatar}>
        <AccountItems />
        <MenuItem icon={LogOut} onSelect={() => signOut.mutate()}>
          Sign out
        </MenuItem>
      </Menu>
      {signOut.error && (
        <Dialog
          title="You are still signed in"
          description={readFailure(signOut.error).message}
          onClose={signOut.reset}
        >
          <DialogActions>
            <Button onClick={() => signOut.mutate()}>Try again</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}

/** A component of its own, so that the account is asked for only when the menu opens. */
function AccountItems() {
  const me = useMe();
  const navigate = useNavigate();
  const { data: account } = useQuery(useTRPC().people.account.queryOptions());
  const lacksPassword = account && !account.hasPassword && !account.hasProvider;
  return (
    <>
      <div className="-mx-1 mb-1 flex min-w-60 items-center gap-2.5 border-b px-3 pt-1.5 pb-2.5">
        <Avatar name={me.name} size={32} />
        <div className="min-w-0">
          <p className="truncate font-medium">{me.name}</p>
          <p className="truncate text-soft text-xs first-letter:uppercase">
            {me.role}
            {account?.email && ` · ${account.email}`}
          </p>
        </div>
      </div>
      <MenuItem icon={lacksPassword ? LockKeyhole : Settings} onSelect={() => navigate({ to: "/settings/account" })}>
        Settings{lacksPassword && <span className="text-warn"> · set a password</span>}
      </MenuItem>
      {me.can("admin") && (
        <MenuItem icon={Users} onSelect={() => navigate({ to: "/settings/people" })}>
          People
        </MenuItem>
      )}
    </>
  );
}
