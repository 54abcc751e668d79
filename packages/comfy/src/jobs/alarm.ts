/** A sleep that can be cut short. A ring that comes while nobody sleeps cuts the next sleep. */
export class Alarm {
  #rung = false;
  #interrupt: (() => void) | null = null;

  readonly ring = (): void => {
    this.#rung = true;
    this.#interrupt?.();
  };

  /** Says whether it was cut short. */
  async sleep(ms: number): Promise<boolean> {
    if (!this.#rung) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#interrupt = resolve;
        timer = setTimeout(resolve, ms);
      });
      clearTimeout(timer);
    }
    const wasRung = this.#rung;
    this.#rung = false;
    return wasRung;
  }
}
