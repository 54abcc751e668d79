import { BackendError } from "@gesso/comfy";

/** What a backend answers, or else what stands in for that when it cannot be asked. Our own faults still reject. */
export async function orDown<Answer, Fallback>(
  ask: () => Promise<Answer>,
  fallback: (error: BackendError) => Fallback | Promise<Fallback>,
): Promise<Answer | Fallback> {
  try {
    return await ask();
  } catch (error) {
    if (error instanceof BackendError) return fallback(error);
    throw error;
  }
}
