import type { Param } from "@gesso/templates";
import { Link } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { Only } from "../../access/Only.tsx";
import { TriedOnSection } from "../../backends/TriedOnSection.tsx";
import { Badge } from "../../design/Badge.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Section } from "../../design/Section.tsx";
import { describeDefault, describeNodeId, describeTarget } from "../describe-param.ts";
import { Findings } from "../Findings.tsx";
import { ParamType } from "../ParamType.tsx";
import { type TemplateView, whyNotRunnable } from "../template-view.ts";
import { FixOffer } from "./FixOffer.tsx";

/** What a template is for, what is wrong with it, and what goes in and comes out. */
export function OverviewPanel({ template }: { template: TemplateView }) {
  const { description, params, outputs, presets, findings, nodeTitles } = template;
  return (
    <>
      <div className="space-y-3 empty:hidden">
        {description && <p className="wrap-anywhere whitespace-pre-line text-soft">{description}</p>}
        {!template.runnable && (
          <Notice tone="warn" title="This revision cannot be approved or run">
            {whyNotRunnable(template)}
          </Notice>
        )}
        <Only least="author">
          <FixOffer key={template.revision} template={template} />
        </Only>
        <Findings findings={findings} at={template} />
      </div>
      <Section title="Parameters">
        {params.length === 0 && (
          <p className="text-faint">
            None. <Only least="author">Drop the file here again to choose some.</Only>
          </p>
        )}
        <ul className="divide-y rounded-lg border empty:hidden">
          {params.map((param) => (
            <ParamItem key={param.name} param={param} template={template} />
          ))}
        </ul>
      </Section>
      {outputs.length > 0 && (
        <Section title="Outputs">
          <ul className="divide-y rounded-lg border">
            {outputs.map(({ name, node }) => (
              <li key={name} className="flex items-baseline justify-between gap-3 px-3 py-2">
                <code className="truncate font-medium">{name}</code>
                <NodeLink template={template} node={node}>
                  {describeNodeId(node, nodeTitles)}
                </NodeLink>
              </li>
            ))}
          </ul>
        </Section>
      )}
      {presets.length > 0 && (
        <Section title="Presets">
          <div className="flex flex-wrap gap-1.5">
            {presets.map(({ name }) => (
              <Badge key={name}>{name}</Badge>
            ))}
          </div>
        </Section>
      )}
      {template.version && <TriedOnSection version={template.version} triedOn={template.triedOn} />}
    </>
  );
}

function ParamItem({ param, template }: { param: Param; template: TemplateView }) {
  const isRanged = param.type !== "seed" && param.min !== undefined && param.max !== undefined && param.max < 1e9;
  return (
    <li className="px-3 py-2">
      <div className="flex items-center justify-between gap-3">
        <code className="truncate font-medium text-accent">{param.name}</code>
        <ParamType type={param.type} />
      </div>
      <p title={param.help} className="wrap-anywhere line-clamp-2">
        {describeDefault(param)}
        {isRanged && <span className="ml-2 text-faint text-xs">{`${param.min} to ${param.max}`}</span>}
      </p>
      {param.targets.map((target) => (
        <NodeLink key={`${target.node} ${target.input}`} template={template} node={target.node}>
          {describeTarget(target, template.nodeTitles)}
        </NodeLink>
      ))}
    </li>
  );
}

function NodeLink({ template, node, children }: { template: TemplateView; node: string; children: ReactNode }) {
  return (
    <Link
      to="/templates/$id"
      params={{ id: template.id }}
      search={{ ref: template.ref, node }}
      className="block w-fit max-w-full truncate rounded-xs text-faint text-xs/5 hover:text-accent hover:underline"
    >
      {children}
    </Link>
  );
}
