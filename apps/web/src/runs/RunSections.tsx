import { Link } from "@tanstack/react-router";

const SECTIONS = [
  { to: "/runs", label: "History" },
  { to: "/queue", label: "Queue" },
  { to: "/batches", label: "Batches" },
  { to: "/usage", label: "Usage" },
] as const;

/** The ways to look at runs, under the title of each. */
export function RunSections() {
  return (
    <nav aria-label="Runs" className="mb-6 flex gap-5 border-b">
      {SECTIONS.map(({ to, label }) => (
        <Link
          key={to}
          to={to}
          activeOptions={{ includeSearch: false }}
          className="-mb-px border-transparent border-b-2 pb-2.5 font-medium text-faint hover:text-ink aria-[current=page]:border-accent aria-[current=page]:text-ink"
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}
