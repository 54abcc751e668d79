import { Skeleton } from "../design/Skeleton.tsx";

/** A visual diff while it is worked out. */
export function DiffSkeleton() {
  return (
    <>
      <div className="flex min-h-[52dvh] flex-1 items-center justify-center gap-[4%] bg-sunken">
        <Skeleton count={3} className="h-32 w-1/5" />
      </div>
      <div aria-hidden="true" className="space-y-4 bg-surface p-4 lg:w-96 lg:border-l">
        <Skeleton count={4} className="h-14" />
      </div>
    </>
  );
}
