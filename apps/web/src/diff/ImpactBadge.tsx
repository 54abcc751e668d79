import type { Impact } from "@gesso/templates";
import { Check, ImageIcon, OctagonAlert, Paintbrush } from "lucide-react";
import { Badge } from "../design/Badge.tsx";

/** How each class of change is shown, and what it means for the apps that call a template. */
export const IMPACT_LOOKS = {
  breaking: {
    tone: "bad",
    icon: OctagonAlert,
    label: "Breaking",
    meaning: "Apps that call this template may be refused, or miss an output.",
  },
  "changes-results": {
    tone: "warn",
    icon: ImageIcon,
    label: "Changes results",
    meaning: "The same request can give a different result.",
  },
  compatible: {
    tone: "good",
    icon: Check,
    label: "Compatible",
    meaning: "Requests that work today give the same results.",
  },
  cosmetic: { tone: "neutral", icon: Paintbrush, label: "Cosmetic", meaning: "Nothing that runs has changed." },
} as const satisfies Record<Impact, unknown>;

/** The class of a change. */
export function ImpactBadge({ impact }: { impact: Impact }) {
  const { tone, icon, label, meaning } = IMPACT_LOOKS[impact];
  return (
    <Badge tone={tone} icon={icon} title={meaning}>
      {label}
    </Badge>
  );
}
