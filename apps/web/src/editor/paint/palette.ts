/** Turns the theme's CSS colours into those that a 2D canvas can use, and says when the theme changes. */
export class Palette {
  private readonly known = new Map<string, string>();
  private readonly probe = document.createElement("i");

  /** Any colour that CSS can express, variables included. */
  of(color: string): string {
    let resolved = this.known.get(color);
    if (resolved === undefined) {
      // Mixing in sRGB gives a form that every canvas reads.
      this.probe.style.color = `color-mix(in srgb, ${color}, ${color})`;
      document.body.append(this.probe);
      resolved = getComputedStyle(this.probe).color;
      this.probe.remove();
      this.known.set(color, resolved);
    }
    return resolved;
  }

  /** One of the theme's own. */
  token(name: string): string {
    return this.of(`var(--color-${name})`);
  }

  /** Calls back when colours or fonts have changed, until the returned function is called. */
  watch(onChange: () => void): () => void {
    const stop = new AbortController();
    const changed = () => {
      this.known.clear();
      onChange();
    };
    const observer = new MutationObserver(changed);
    observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changed, stop);
    document.fonts.addEventListener("loadingdone", onChange, stop);
    return () => {
      observer.disconnect();
      stop.abort();
    };
  }
}
