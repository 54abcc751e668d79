import type { ApprovedTemplate, DriftView } from "@gesso/api";
import { Check, type LucideIcon, Minus, Pencil, Plus, Shuffle, TriangleAlert } from "lucide-react";
import { useState } from "react";
import { Age } from "../../design/Age.tsx";
import { Badge, type Tone } from "../../design/Badge.tsx";
import { plural } from "../../design/format.ts";
import { TemplateLink } from "./TemplateLink.tsx";

const SHOWN = 8;
const SIGNS = {
  added: { Icon: Plus, color: "text-good" },
  removed: { Icon: Minus, color: "text-bad" },
  changed: { Icon: Pencil, color: "text-warn" },
};

/** What changed on a backend at one time, and what that did to approved templates. */
export function DriftCard({ drift: { noticedAt, changes, omitted, broken, touched, mended } }: { drift: DriftView }) {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll || changes.length <= SHOWN + 1 ? changes : changes.slice(0, SHOWN);
  const title = changes.length > 0 ? plural(changes.length + omitted, "change") : "A file or a choice changed";
  return (
    <article aria-label={title} className="card divide-y">
      <div className="px-4 py-3">
        <div className="flex items-baseline justify-between gap-3">
          <h2 className="font-semibold">{title}</h2>
          <span className="text-faint text-xs">
            Noticed <Age at={noticedAt} />
          </span>
        </div>
        <ul className="mt-2 space-y-1 empty:hidden">
          {shown.map(({ kind, type, subject, detail }) => {
            const { Icon, color } = SIGNS[type];
            return (
              <li key={`${kind} ${subject}`} className="flex gap-2">
                <Icon size={13} className={`mt-1 ${color}`} />
                <span className="w-20 flex-none text-faint capitalize max-sm:hidden">{kind}</span>
                <span className="wrap-anywhere min-w-0">
                  <span className="mr-1 font-medium">{subject}</span>{" "}
                  <span className="text-soft">{detail ?? type}</span>
                </span>
              </li>
            );
          })}
        </ul>
        {shown.length < changes.length ? (
          <button type="button" className="link mt-1.5 text-xs" onClick={() => setShowsAll(true)}>
            Show {changes.length - shown.length} more
          </button>
        ) : (
          omitted > 0 && <p className="mt-1.5 text-faint text-xs">The other {omitted} were not kept.</p>
        )}
      </div>
      <Effect label="Broke" tone="bad" icon={TriangleAlert} templates={broken} />
      <Effect label="May alter" tone="warn" icon={Shuffle} templates={touched} />
      <Effect label="Mended" tone="good" icon={Check} templates={mended} />
    </article>
  );
}

interface EffectProps {
  label: string;
  tone: Tone;
  icon: LucideIcon;
  templates: (ApprovedTemplate & { reasons?: string[] })[];
}

function Effect({ label, tone, icon, templates }: EffectProps) {
  if (templates.length === 0) return null;
  return (
    <div className="flex gap-x-2 gap-y-1.5 px-4 py-3 max-sm:flex-col">
      <div className="flex w-25.25 flex-none">
        <Badge tone={tone} icon={icon}>
          {label}
        </Badge>
      </div>
      <ul className="min-w-0 space-y-1.5">
        {templates.map((template) => (
          <li key={template.id}>
            <TemplateLink template={template} />
            <p className="wrap-anywhere whitespace-pre-line text-soft empty:hidden">{template.reasons?.join("\n")}</p>
          </li>
        ))}
      </ul>
    </div>
  );
}
