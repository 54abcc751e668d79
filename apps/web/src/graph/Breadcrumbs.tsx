import clsx from "clsx";
import { ChevronRight, Workflow } from "lucide-react";
import { Button } from "../design/Button.tsx";

interface BreadcrumbsProps {
  /** The subgraphs that lead to the canvas on show. */
  titles: string[];
  label?: string;
  className?: string;
  /** `depth` is how many of them to stay in. */
  onLeave: (depth: number) => void;
}

/** The way out of a subgraph. The root canvas has none. */
export function Breadcrumbs({ titles, label = "Subgraphs", className, onLeave }: BreadcrumbsProps) {
  if (titles.length === 0) return null;
  return (
    <nav aria-label={label} className={clsx("flex flex-wrap items-center", className)}>
      <Button variant="ghost" icon={Workflow} onClick={() => onLeave(0)}>
        Workflow
      </Button>
      {[...titles.entries()].map(([depth, title]) => (
        <span key={depth} className="flex items-center">
          <ChevronRight size={13} className="text-faint" />
          <Button
            variant="ghost"
            aria-current={depth === titles.length - 1 && "location"}
            className="aria-[current=location]:text-ink"
            onClick={() => onLeave(depth + 1)}
          >
            <span className="max-w-36 truncate sm:max-w-56">{title}</span>
          </Button>
        </span>
      ))}
    </nav>
  );
}
