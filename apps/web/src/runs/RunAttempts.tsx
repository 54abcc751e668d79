import type { Manifest } from "@gesso/api";
import { Section } from "../design/Section.tsx";

/** Each time that a run was sent, if once was not enough. */
export function RunAttempts({ manifest: { attempts, status } }: { manifest: Manifest }) {
  if (!attempts.some(({ setback }) => setback)) return null;
  return (
    <Section title="Attempts">
      <ol className="space-y-2.5">
        {attempts.map(({ promptId, backend, at, setback }, index) => (
          <li key={promptId} className="flex gap-2.5">
            <span className="grid size-5 flex-none place-items-center rounded-full bg-wash font-medium text-soft text-xs">
              {index + 1}
            </span>
            <div className="min-w-0 flex-1">
              <p className="flex justify-between gap-3">
                <span className="truncate">{backend}</span>
                <time className="flex-none text-faint text-xs/5 tabular-nums">{new Date(at).toLocaleTimeString()}</time>
              </p>
              <p className="wrap-anywhere text-soft text-xs first-letter:uppercase">
                {setback?.message ?? `${status}.`}
              </p>
            </div>
          </li>
        ))}
      </ol>
    </Section>
  );
}
