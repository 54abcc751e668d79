import type { Size } from "../../check-size.ts";
import type { Point } from "../../frames/sheet.ts";
import type { Box } from "../../pixels/reframe.ts";
import { guidOf, spriteIdOf } from "./identifiers.ts";
import { type Fields, inline, Plain } from "./unity-yaml.ts";

const SPRITE_CLASS = 213;
const CUSTOM_PIVOT = 9;
const NO_BORDER = inline({ x: 0, y: 0, z: 0, w: 0 });
const NO_MESH = { vertices: [], indices: "", edges: [], weights: [] };

/** A texture of sprites. Boxes and pivots are from the top left, as everywhere in Gesso. */
export interface Texture extends Size {
  guid: string;
  /** None for a single sprite. Each pivot is a share of its box. */
  sprites: { name: string; box: Box; pivot: Point }[];
  pivot: Point;
  pixelsPerUnit: number;
  isPointFiltered: boolean;
  isCompressed: boolean;
}

/** The `TextureImporter` of a `.meta` file. Unity gives its defaults to what is left out. */
export function textureImporter(texture: Texture): Fields {
  const { sprites } = texture;
  // Unity would shrink a texture that is larger than this.
  const maxTextureSize = Math.max(2048, 2 ** Math.ceil(Math.log2(Math.max(texture.width, texture.height))));
  return {
    internalIDToNameTable: sprites.map(({ name }, at) => ({ first: { [SPRITE_CLASS]: spriteIdOf(at) }, second: name })),
    externalObjects: {},
    serializedVersion: 11,
    mipmaps: { mipMapMode: 0, enableMipMap: 0, sRGBTexture: 1, linearTexture: 0 },
    isReadable: 0,
    textureFormat: 1,
    maxTextureSize,
    textureSettings: {
      serializedVersion: 2,
      filterMode: texture.isPointFiltered ? 0 : 1,
      aniso: 1,
      mipBias: 0,
      wrapU: 1,
      wrapV: 1,
      wrapW: 1,
    },
    nPOTScale: 0,
    compressionQuality: 50,
    spriteMode: sprites.length > 0 ? 2 : 1,
    spriteExtrude: 1,
    spriteMeshType: 0,
    alignment: CUSTOM_PIVOT,
    spritePivot: fromBelow(texture.pivot),
    spritePixelsToUnits: texture.pixelsPerUnit,
    spriteBorder: NO_BORDER,
    spriteGenerateFallbackPhysicsShape: 1,
    alphaUsage: 1,
    alphaIsTransparency: 1,
    spriteTessellationDetail: -1,
    textureType: 8,
    textureShape: 1,
    platformSettings: [
      {
        serializedVersion: 3,
        buildTarget: "DefaultTexturePlatform",
        maxTextureSize,
        resizeAlgorithm: 0,
        textureFormat: -1,
        textureCompression: texture.isCompressed ? 1 : 0,
        compressionQuality: 50,
        crunchedCompression: 0,
        allowsAlphaSplitting: 0,
        overridden: 0,
      },
    ],
    spriteSheet: spriteSheet(texture),
  };
}

function spriteSheet({ guid, sprites, height }: Texture): Fields {
  return {
    serializedVersion: 2,
    sprites: sprites.map(({ name, box, pivot }, at) => ({
      serializedVersion: 2,
      name,
      rect: {
        serializedVersion: 2,
        x: box.left,
        y: height - box.top - box.height,
        width: box.width,
        height: box.height,
      },
      alignment: CUSTOM_PIVOT,
      pivot: fromBelow(pivot),
      border: NO_BORDER,
      outline: [],
      physicsShape: [],
      tessellationDetail: 0,
      bones: [],
      spriteID: new Plain(guidOf(guid, String(at))),
      internalID: spriteIdOf(at),
      ...NO_MESH,
    })),
    outline: [],
    physicsShape: [],
    bones: [],
    spriteID: new Plain(guidOf(guid)),
    internalID: 0,
    ...NO_MESH,
    secondaryTextures: [],
    nameFileIdTable: Object.fromEntries(sprites.map(({ name }, at) => [name, spriteIdOf(at)])),
  };
}

function fromBelow({ x, y }: Point): Plain {
  return inline({ x, y: 1 - y });
}
