/** How a browser can show a file. */
export function mediaKind(contentType: string): "image" | "video" | "audio" | "text" | "model" | "other" {
  const [type, subtype] = contentType.split(/[/;]/);
  if (type === "image") return /^(png|apng|jpeg|webp|gif|avif|bmp|svg\+xml)$/.test(subtype ?? "") ? "image" : "other";
  if (type === "video" || type === "audio" || type === "text") return type;
  if (type === "model") return /^(gltf-binary|gltf\+json|obj|ply|stl)$/.test(subtype ?? "") ? "model" : "other";
  return subtype === "json" ? "text" : "other";
}
