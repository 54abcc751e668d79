/** A sleep that can be cut short. A ring that comes while nobody sleeps cuts the next sleep. */
export class Alarm {
  #rung = false;
  #interrupt: (() => void) | null = null;

  readonly ring = (): void => {
    this.#rung = true;
    this.#interrupt?.();
  };

  async sleep(ms: number): Promise<void> {
    if (!this.#rung) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#interrupt = resolve;
        timer = setTimeout(resolve, ms);
      });
      clearTimeout(timer);
    }
    this.#rung = false;
  }
}
