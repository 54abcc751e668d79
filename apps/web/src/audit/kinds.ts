import {
  Archive,
  BadgeCheck,
  GitPullRequest,
  KeyRound,
  LogIn,
  type LucideIcon,
  Server,
  ShieldCheck,
  Tag,
  Users,
} from "lucide-react";

/** The kinds of entry in the audit log, by what precedes the dot in an action. */
export const KINDS = new Map<string, { label: string; icon: LucideIcon }>([
  ["approval", { label: "Approvals", icon: BadgeCheck }],
  ["review", { label: "Reviews", icon: GitPullRequest }],
  ["label", { label: "Labels", icon: Tag }],
  ["rules", { label: "Rules", icon: ShieldCheck }],
  ["token", { label: "Tokens", icon: KeyRound }],
  ["person", { label: "People", icon: Users }],
  ["session", { label: "Sign-ins", icon: LogIn }],
  ["backend", { label: "Backends", icon: Server }],
  ["retention", { label: "Retention", icon: Archive }],
]);
