import type { Role } from "@gesso/api";
import { Link, Outlet, useLocation } from "@tanstack/react-router";
import clsx from "clsx";
import { CircleUser, KeyRound, Lock, type LucideIcon, ScrollText, Users } from "lucide-react";
import { useMe } from "../access/use-me.ts";
import { EmptyState } from "../design/EmptyState.tsx";

const SECTIONS: { to: string; label: string; icon: LucideIcon; role: Role }[] = [
  { to: "/settings/account", label: "Account", icon: CircleUser, role: "viewer" },
  { to: "/settings/people", label: "People", icon: Users, role: "admin" },
  { to: "/settings/tokens", label: "App tokens", icon: KeyRound, role: "admin" },
  { to: "/settings/audit", label: "Audit log", icon: ScrollText, role: "admin" },
];

/** The sections of the settings that this person may open, beside the one that is open. */
export function SettingsPage() {
  const me = useMe();
  const { pathname } = useLocation();
  const open = SECTIONS.find(({ to }) => pathname.startsWith(to));
  return (
    <div className="mx-auto flex w-full max-w-6xl flex-1 gap-x-10 gap-y-5 px-4 pt-4 pb-16 max-md:flex-col sm:px-8 md:pt-10">
      <nav aria-label="Settings" className="flex flex-none gap-0.5 overflow-x-auto md:w-44 md:flex-col">
        <p className="px-2.5 pt-2 pb-2 font-medium text-faint text-xs max-md:hidden">Settings</p>
        {SECTIONS.filter(({ role }) => me.can(role)).map(({ to, label, icon: Icon }) => (
          <Link
            key={to}
            to={to}
            className={clsx(
              "flex flex-none items-center gap-2 rounded-md px-2.5 py-1.5 font-medium -outline-offset-2",
              open?.to === to ? "bg-wash text-ink" : "text-faint hover:text-ink",
            )}
          >
            <Icon size={15} className="max-sm:hidden" />
            {label}
          </Link>
        ))}
      </nav>
      <div className="min-w-0 flex-1">
        {open && !me.can(open.role) ? (
          <EmptyState isPage icon={Lock} title="This is for admins">
            Your role is {me.role}. An admin can change it under People.
          </EmptyState>
        ) : (
          <Outlet />
        )}
      </div>
    </div>
  );
}
