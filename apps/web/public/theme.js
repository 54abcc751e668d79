// A file of its own that blocks rendering: the policy allows no inline script, and a module would run after the first paint.
try {
  const theme = localStorage.getItem("gesso.theme");
  if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
} catch {
  // Storage is blocked, so the system's theme applies.
}
