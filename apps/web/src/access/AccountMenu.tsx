import { useMutation } from "@tanstack/react-query";
import { LogOut } from "lucide-react";
import { Button } from "../design/Button.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { Menu, MenuItem } from "../design/Menu.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";

/** Who is signed in, and the way out. */
export function AccountMenu({ userName }: { userName: string }) {
  const signOut = useMutation(useTRPC().access.signOut.mutationOptions({ onSuccess: leave }));
  const avatar = (
    <Button variant="ghost" size="icon" aria-label={`Account of ${userName}`}>
      <span className="grid size-6 place-items-center rounded-full bg-ink font-semibold text-[11px] text-ground uppercase">
        {[...userName][0]}
      </span>
    </Button>
  );
  return (
    <>
      <Menu trigger={avatar}>
        <MenuItem icon={LogOut} hint={`Signed in as ${userName}`} onSelect={() => signOut.mutate()}>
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

/** A full load, so that nothing of this user stays in the tab. */
function leave(): void {
  try {
    sessionStorage.clear();
  } finally {
    location.assign("/sign-in");
  }
}
