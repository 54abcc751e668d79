/** Part of the workspace. */
export function BackendPicker() {
  return null;
}
