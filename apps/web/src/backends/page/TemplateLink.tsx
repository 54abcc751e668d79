import type { ApprovedTemplate } from "@gesso/api";
import { Link } from "@tanstack/react-router";

/** A template's approved version, leading to what it depends on. */
export function TemplateLink({ template: { id, title, version } }: { template: ApprovedTemplate }) {
  return (
    <Link
      to="/templates/$id"
      params={{ id }}
      search={{ ref: version, tab: "dependencies" }}
      className="wrap-anywhere rounded-xs font-medium text-ink hover:text-accent hover:underline"
    >
      {title || id} <span className="font-normal text-faint">{version}</span>
    </Link>
  );
}
