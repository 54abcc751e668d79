import { Link, useLocation } from "@tanstack/react-router";
import clsx from "clsx";
import { Brush, GitCompareArrows, GitPullRequest, History, LibraryBig, Server, Upload, Workflow } from "lucide-react";
import { AccountMenu } from "../access/AccountMenu.tsx";
import { Only } from "../access/Only.tsx";
import { useMe } from "../access/use-me.ts";
import { Button, buttonClass } from "../design/Button.tsx";
import { Logo } from "../design/Logo.tsx";
import { useChooseImport } from "../registry/import/ImportProvider.tsx";
import { InboxCount } from "../reviews/list/InboxCount.tsx";
import { ThemeMenu } from "./ThemeMenu.tsx";

const SECTIONS = [
  { to: "/", label: "Templates", icon: Workflow, covers: /^\/($|templates\/)/ },
  { to: "/generate", label: "Generate", icon: Brush, covers: /^\/generate(\/|$)/ },
  { to: "/library", label: "Library", icon: LibraryBig, covers: /^\/library$/ },
  { to: "/reviews", label: "Reviews", icon: GitPullRequest, covers: /^\/reviews(\/|$)/ },
  { to: "/runs", label: "Runs", icon: History, covers: /^\/(runs|queue|batches|usage)(\/|$)/ },
  { to: "/backends", label: "Backends", icon: Server, covers: /^\/backends(\/|$)/ },
] as const;

/** The sections of the app, and what can be done from any page. */
export function TopBar({ userName }: { userName: string }) {
  const { pathname } = useLocation();
  const chooseImport = useChooseImport();
  const { can } = useMe();
  const sections = SECTIONS.filter(({ to }) => to !== "/generate" || can("author"));
  return (
    <header className="sticky top-0 z-30 flex h-12 flex-none items-center border-b bg-ground/90 pr-1.5 pl-3 backdrop-blur-md sm:gap-1 sm:pr-3 sm:pl-5">
      <Link to="/" aria-label="Gesso" className="mr-1 flex items-center gap-2 rounded-md max-[440px]:hidden sm:mr-5">
        <Logo />
        <span className="pt-1 font-display font-semibold text-xl/none tracking-tight max-sm:hidden">Gesso</span>
      </Link>
      <nav aria-label="Sections" className="mr-auto flex min-w-0 overflow-x-auto sm:gap-0.5">
        {sections.map(({ to, label, icon: Icon, covers }) => (
          <Link
            key={to}
            to={to}
            className={clsx(
              "relative flex min-h-7 items-center gap-1.5 rounded-md px-2 py-1 font-medium -outline-offset-2 sm:px-2.5",
              covers.test(pathname) ? "bg-wash text-ink" : "text-faint hover:text-ink",
            )}
          >
            <Icon size={16} className={clsx("md:hidden", covers.test(pathname) && "hidden")} />
            <span className={clsx(!covers.test(pathname) && "max-md:sr-only")}>{label}</span>
            {to === "/reviews" && <InboxCount />}
          </Link>
        ))}
      </nav>
      <Link
        to="/compare"
        title="Compare two files"
        className={clsx(
          buttonClass({ variant: "ghost" }),
          "aria-[current=page]:bg-wash aria-[current=page]:text-ink max-[440px]:hidden max-sm:px-1.5",
        )}
      >
        <GitCompareArrows size={15} />
        <span className="max-lg:sr-only">Compare</span>
      </Link>
      <Only least="author">
        <Button variant="ghost" icon={Upload} onClick={chooseImport} className="max-sm:px-1.5">
          <span className="max-lg:sr-only">Import</span>
        </Button>
      </Only>
      <ThemeMenu />
      <AccountMenu userName={userName} />
    </header>
  );
}
