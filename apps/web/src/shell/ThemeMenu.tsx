import { Contrast, Monitor, Moon, Sun } from "lucide-react";
import { useState } from "react";
import { IconButton } from "../design/Button.tsx";
import { Menu, MenuChoices } from "../design/Menu.tsx";
import { remember } from "./remember.ts";

const THEMES = [
  { value: "system", label: "System", icon: Monitor },
  { value: "light", label: "Light", icon: Sun },
  { value: "dark", label: "Dark", icon: Moon },
];

/** Chooses the theme. `public/theme.js` applies the choice on later visits, before the first paint. */
export function ThemeMenu() {
  const [theme, setTheme] = useState(document.documentElement.dataset.theme ?? "system");
  const choose = (chosen: string) => {
    document.documentElement.dataset.theme = chosen;
    remember("theme", chosen);
    setTheme(chosen);
  };
  return (
    <Menu trigger={<IconButton label="Theme" icon={Contrast} />}>
      <MenuChoices value={theme} choices={THEMES} onChange={choose} />
    </Menu>
  );
}
