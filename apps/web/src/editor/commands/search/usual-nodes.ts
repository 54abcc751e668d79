/** The nodes that artists reach for most, the commonest first, each with other words that they call it by. */
export const USUAL_NODES = new Map(
  Object.entries({
    KSampler: "sample",
    CheckpointLoaderSimple: "ckpt checkpoint model loader",
    CLIPTextEncode: "prompt positive negative clip text",
    SaveImage: "output",
    LoadImage: "input picture upload",
    VAEDecode: "",
    EmptyLatentImage: "size",
    PreviewImage: "show",
    LoraLoader: "lora",
    VAEEncode: "img2img",
    VAELoader: "",
    UNETLoader: "unet",
    CLIPLoader: "text encoder",
    LoraLoaderModelOnly: "lora",
    KSamplerAdvanced: "",
    ControlNetApplyAdvanced: "controlnet",
    ControlNetLoader: "controlnet",
    ImageScale: "resize",
    ImageUpscaleWithModel: "",
    UpscaleModelLoader: "",
    LatentUpscale: "hires",
    EmptySD3LatentImage: "",
    DualCLIPLoader: "",
    FluxGuidance: "",
    SamplerCustomAdvanced: "",
    SetLatentNoiseMask: "inpaint",
    SaveVideo: "",
    CreateVideo: "",
    LoadVideo: "",
    LoadAudio: "",
    PrimitiveNode: "",
    PrimitiveInt: "integer number",
    PrimitiveFloat: "number",
    PrimitiveStringMultiline: "string text",
    PrimitiveBoolean: "",
    Reroute: "",
    Note: "comment",
    MarkdownNote: "comment",
    PreviewAny: "show text",
  }),
);

/** What usually comes next after an output of a type, or before an input of it, where that is not the order above. */
export const USUAL_NEIGHBOURS: Record<"output" | "input", Map<string, string[]>> = {
  output: new Map(
    Object.entries({
      CLIP: ["CLIPTextEncode", "LoraLoader"],
      LATENT: ["VAEDecode", "KSampler"],
      IMAGE: ["SaveImage", "PreviewImage", "VAEEncode"],
      VAE: ["VAEDecode", "VAEEncode"],
    }),
  ),
  input: new Map(
    Object.entries({
      MODEL: ["CheckpointLoaderSimple", "UNETLoader", "LoraLoader"],
      LATENT: ["EmptyLatentImage", "KSampler", "VAEEncode"],
      IMAGE: ["LoadImage", "VAEDecode"],
      VAE: ["VAELoader", "CheckpointLoaderSimple"],
    }),
  ),
};
