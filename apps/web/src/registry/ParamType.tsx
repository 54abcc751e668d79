import type { Param } from "@gesso/templates";
import { Box, Contrast, Dices, File, Hash, Image, List, ToggleLeft, Type } from "lucide-react";

const ICONS = {
  text: Type,
  int: Hash,
  float: Hash,
  bool: ToggleLeft,
  choice: List,
  seed: Dices,
  model: Box,
  image: Image,
  mask: Contrast,
  file: File,
};

/** The type of a parameter, as a word and an icon. */
export function ParamType({ type }: Pick<Param, "type">) {
  const Icon = ICONS[type];
  return (
    <span className="flex flex-none items-center gap-1.5 text-faint text-xs">
      {type}
      <Icon size={13} />
    </span>
  );
}
