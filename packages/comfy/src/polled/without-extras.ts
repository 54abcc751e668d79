import { type Backend, BackendError } from "../backend.ts";

/** The parts of a backend that only ComfyUI's own routes can fill, as they are without those. `name` is its kind's. */
export function withoutExtras(name: string): Pick<Backend, "inspectInput" | "library" | "inspection" | "manager"> {
  const nothing = async () => null;
  const none = async () => [];
  const cannot = (action: string) => async (): Promise<never> => {
    throw new BackendError("unsupported", `Gesso cannot ${action} through ${name}. Do it by hand on that service.`);
  };
  return {
    inspectInput: async () => "unknown",
    library: {
      blueprints: none,
      readBlueprint: nothing,
      saved: none,
      readSaved: nothing,
      save: cannot("save a workflow"),
      gallery: none,
      readExample: nothing,
      readThumbnail: nothing,
    },
    inspection: {
      models: nothing,
      modelMetadata: nothing,
      packs: nothing,
      queue: nothing,
      log: nothing,
      free: async () => false,
    },
    manager: {
      version: nothing,
      installPack: cannot("install a pack"),
      installModel: cannot("install a model"),
      progress: cannot("watch installs"),
      restart: cannot("restart ComfyUI"),
    },
  };
}
