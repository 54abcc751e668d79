/** Moves the focus to a form's first invalid control, and scrolls so that its error shows too. */
export function showFirstFault(form: HTMLElement | null): void {
  const control = form?.querySelector<HTMLElement>("[aria-invalid]");
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: "center" });
}
