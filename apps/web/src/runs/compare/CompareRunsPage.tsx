export function CompareRunsPage() {
  return null;
}
