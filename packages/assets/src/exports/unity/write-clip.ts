import type { Sheet } from "../../frames/sheet.ts";
import { spriteIdOf } from "./identifiers.ts";
import { inline, Plain, writeUnityYaml } from "./unity-yaml.ts";

/** The file ID of the clip in an `.anim` file. */
export const CLIP_ID = 7_400_000;

const SPRITE_RENDERER = 212;
const NOTHING = inline({ fileID: 0 });
const ORIGIN = inline({ x: 0, y: 0, z: 0 });

/** An `.anim` file that shows each slice of the texture with this GUID in turn, on the object's own SpriteRenderer. */
export function writeClip({ slices, fps, loop }: Sheet, name: string, guid: string): string {
  const sprites = slices.map((_, at) => inline({ fileID: spriteIdOf(at), guid: new Plain(guid), type: 3 }));
  const curve = sprites.map((value, at) => ({ time: at / fps, value }));
  const AnimationClip = {
    m_ObjectHideFlags: 0,
    m_CorrespondingSourceObject: NOTHING,
    m_PrefabInstance: NOTHING,
    m_PrefabAsset: NOTHING,
    m_Name: name,
    serializedVersion: 6,
    m_Legacy: 0,
    m_Compressed: 0,
    m_UseHighQualityCurve: 1,
    m_RotationCurves: [],
    m_CompressedRotationCurves: [],
    m_EulerCurves: [],
    m_PositionCurves: [],
    m_ScaleCurves: [],
    m_FloatCurves: [],
    m_PPtrCurves: [{ curve, attribute: "m_Sprite", path: "", classID: SPRITE_RENDERER, script: NOTHING }],
    m_SampleRate: fps,
    m_WrapMode: 0,
    m_Bounds: { m_Center: ORIGIN, m_Extent: ORIGIN },
    m_ClipBindingConstant: {
      genericBindings: [
        {
          serializedVersion: 2,
          path: 0,
          attribute: 0,
          script: NOTHING,
          typeID: SPRITE_RENDERER,
          customType: 23,
          isPPtrCurve: 1,
        },
      ],
      pptrCurveMapping: sprites,
    },
    m_AnimationClipSettings: {
      serializedVersion: 2,
      m_StartTime: 0,
      m_StopTime: slices.length / fps,
      m_LoopTime: loop ? 1 : 0,
    },
    m_EditorCurves: [],
    m_EulerEditorCurves: [],
    m_HasGenericRootTransform: 0,
    m_HasMotionFloatCurves: 0,
    m_Events: [],
  };
  return `%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n--- !u!74 &${CLIP_ID}\n${writeUnityYaml({ AnimationClip })}`;
}
