export function BackendPage() {
  return null;
}
