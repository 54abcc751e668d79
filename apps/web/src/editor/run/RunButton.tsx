/** Part of the workspace. */
export function RunButton() {
  return null;
}
