import type { ReactNode } from "react";

/** The space in which a result is shown. Its children can size themselves in `cqw` and `cqh`. */
export function Easel({ foot, children }: { foot?: ReactNode; children: ReactNode }) {
  return (
    <div className="flex min-h-[min(28rem,115vw)] min-w-0 flex-1 flex-col gap-2 p-4 pb-2 sm:px-8 sm:pt-8 lg:min-h-0">
      <div className="relative flex-1">
        <div className="absolute inset-0 flex items-center justify-center [container-type:size]">{children}</div>
      </div>
      <div className="flex min-h-8 flex-col items-center gap-1">{foot}</div>
    </div>
  );
}
