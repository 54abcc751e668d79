import { Readable } from "node:stream";
import type { Json } from "@gesso/graph-core";
import { asList, asObject, asText, asTexts, tryParse } from "../replies/fields.ts";
import type { HttpClient } from "../transport/http-client.ts";
import type { Example, Library } from "./library.ts";
import { readOptional } from "./read-optional.ts";
import { segment } from "./segment.ts";

/** What ComfyUI's own interface offers under Templates. */
export function galleryOf(http: HttpClient): Pick<Library, "gallery" | "readExample" | "readThumbnail"> {
  const read = async (path: string) => tryParse((await readOptional(http, path)) ?? "");
  return {
    async gallery() {
      const [index, packs] = await Promise.all([read("/templates/index.json"), read("/workflow_templates")]);
      const all = [...asList(index).flatMap(readCategory), ...Object.entries(asObject(packs)).flatMap(readPack)];
      // A template may be listed under several categories.
      return [...new Map(all.map((example) => [JSON.stringify([example.pack, example.name]), example])).values()];
    },
    readExample: async ({ pack, name }) => readOptional(http, routeOf(pack, `${name}.json`)),
    async readThumbnail({ pack, file }) {
      const reply = await http.stream({ path: routeOf(pack, file) });
      return reply instanceof Readable ? reply : null;
    },
  };
}

function routeOf(pack: string | undefined, file: string): string {
  return `${pack === undefined ? "/templates" : `/api/workflow_templates/${segment(pack)}`}/${segment(file)}`;
}

function readCategory(category: Json): Example[] {
  const { title, templates } = asObject(category);
  return asList(templates).flatMap((entry) => {
    const template = asObject(entry);
    const name = asText(template.name);
    if (!name) return [];
    return {
      name,
      title: asText(template.title) ?? name,
      description: asText(template.description) ?? "",
      category: asText(title) ?? "",
      tags: [...asTexts(template.tags), ...asTexts(template.models)],
      thumbnail: template.mediaType === "audio" ? null : `${name}-1.${asText(template.mediaSubtype) ?? "webp"}`,
    };
  });
}

function readPack([pack, names]: [string, Json]): Example[] {
  const about = { pack, description: "", category: pack, tags: [] };
  return asTexts(names).map((name) => ({ ...about, name, title: name, thumbnail: `${name}.jpg` }));
}
