import type { UnfitTemplate } from "@gesso/api";
import { Check, ChevronRight, TriangleAlert } from "lucide-react";
import { Badge } from "../../design/Badge.tsx";
import { plural } from "../../design/format.ts";
import { RemedyLine } from "../manager/RemedyLine.tsx";
import { TemplateLink } from "./TemplateLink.tsx";

interface UnfitTemplatesProps {
  backend: string;
  unfit: UnfitTemplate[] | null;
  /** Those that it ran before a change. */
  broken: string[];
}

/** The approved templates that a backend cannot run, with what to do. The starters are folded away. */
export function UnfitTemplates({ backend, unfit, broken }: UnfitTemplatesProps) {
  if (!unfit) return <p className="text-faint">It does not list its nodes and models, so only a run can tell.</p>;
  const rank = ({ id, isStarter }: UnfitTemplate) => (broken.includes(id) ? 0 : isStarter ? 2 : 1);
  const own = unfit.filter((it) => rank(it) < 2).sort((a, b) => rank(a) - rank(b));
  const starters = unfit.filter((it) => rank(it) === 2);
  const list = (templates: UnfitTemplate[]) => (
    <ul className="divide-y rounded-lg border">
      {templates.map((template) => (
        <li key={template.id} className="space-y-2.5 px-3 py-2.5">
          <div className="flex items-start justify-between gap-3">
            <TemplateLink template={template} />
            {rank(template) === 0 ? (
              <Badge tone="bad" icon={TriangleAlert}>
                Broken by a change
              </Badge>
            ) : (
              <Badge>Cannot run here</Badge>
            )}
          </div>
          {[...template.faults.entries()].map(([index, { message, remedy }]) => (
            <div key={index}>
              <p className="wrap-anywhere whitespace-pre-line text-soft">{message}</p>
              {remedy && <RemedyLine backend={backend} remedy={remedy} />}
            </div>
          ))}
        </li>
      ))}
    </ul>
  );
  return (
    <>
      {own.length > 0 ? (
        list(own)
      ) : (
        <p className="flex items-center gap-2 rounded-lg border px-3 py-2 text-soft">
          <Check size={15} className="text-good" />
          {starters.length > 0 ? "It can run all of your own." : "It can run every one."}
        </p>
      )}
      {starters.length > 0 && (
        <details className="group space-y-2.5">
          <summary className="flex w-fit items-center gap-1 rounded-xs text-soft hover:text-ink">
            <ChevronRight size={14} className="group-open:rotate-90" />
            {plural(starters.length, "starter")} cannot run here
          </summary>
          {list(starters)}
        </details>
      )}
    </>
  );
}
