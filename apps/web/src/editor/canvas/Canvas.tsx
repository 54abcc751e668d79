import { Toolbar } from "../commands/Toolbar.tsx";

/** The open canvas. */
export function Canvas() {
  return (
    <div className="relative min-h-[60dvh] min-w-0 flex-1 bg-sunken">
      <Toolbar />
    </div>
  );
}
