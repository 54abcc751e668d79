const isMac = () => /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? "");

type Press = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

function split(keys: string): { held: string[]; key: string } {
  const held = keys.split(/\+(?!$)/);
  return { key: held.pop() ?? "", held };
}

/** Whether a press is one such as `Mod+Shift+E`. Ctrl serves as `Mod` on a Mac too, as it does in ComfyUI. */
export function isPress(press: Press, keys: string): boolean {
  const { held, key } = split(keys);
  if (held.includes("Mod") !== (press.ctrlKey || press.metaKey) || held.includes("Alt") !== press.altKey) return false;
  // Which signs need Shift depends on the keyboard.
  if (/^\W$/.test(key)) return press.key === key;
  if (held.includes("Shift") !== press.shiftKey) return false;
  // Alt on a Mac, and other alphabets, type something else on a letter's key.
  const isForeign = /^[A-Z]$/.test(key) && !/^[ -~]$/.test(press.key);
  return isForeign ? press.code === `Key${key}` : press.key.toLowerCase() === key.toLowerCase();
}

const CAPS = new Map(
  Object.entries({ ArrowLeft: "←", ArrowRight: "→", ArrowUp: "↑", ArrowDown: "↓", Escape: "Esc", Delete: "Del" }),
);
const MAC_CAPS = new Map(Object.entries({ Mod: "⌘", Alt: "⌥", Shift: "⇧", Backspace: "⌫" }));

/** What is printed on each of the keys, on this computer. */
export function keyCaps(keys: string): string[] {
  const { held, key } = split(keys);
  return [...held, key].map(
    (name) => (isMac() && MAC_CAPS.get(name)) || (name === "Mod" ? "Ctrl" : (CAPS.get(name) ?? name)),
  );
}
