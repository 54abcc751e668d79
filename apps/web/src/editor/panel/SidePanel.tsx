/** Part of the workspace. */
export function SidePanel() {
  return null;
}
