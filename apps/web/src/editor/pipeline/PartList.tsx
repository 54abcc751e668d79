import type { Json } from "@gesso/graph-core";
import type { Output } from "@gesso/templates";
import type { SettingPath } from "@gesso/templates/edit";
import { ArrowDown, ArrowUp, Plus, X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { Button, IconButton } from "../../design/Button.tsx";
import { FieldError } from "../../design/Field.tsx";
import { Menu, MenuItem } from "../../design/Menu.tsx";
import { useFilePicker } from "../../design/use-file-picker.tsx";
import { readFailure } from "../../shell/read-failure.ts";
import { uploadFile } from "../../shell/upload-file.ts";
import { PipelineSection, SETTINGS_GRID } from "./PipelineSection.tsx";
import type { Kind } from "./parts.ts";
import { SettingField } from "./SettingField.tsx";
import { useSetFinishing } from "./use-set-finishing.ts";

interface PartListProps<Part extends { type: string }> {
  output: Output;
  title: string;
  /** With its article: `a step`. */
  noun: string;
  /** Said while there are none. */
  about: string;
  path: SettingPath;
  parts: Part[];
  kinds: Record<Part["type"], Kind<Part>>;
  titles: Record<Part["type"], string>;
  /** The order matters, and a kind may come twice. */
  isSequence?: boolean;
  children?: ReactNode;
}

/** The steps, exports or gates of an output, each with its settings, and a menu that adds one. */
export function PartList<Part extends { type: string } & Json>(props: PartListProps<Part>) {
  const { output, title, noun, about, path, parts, kinds, titles, isSequence, children } = props;
  const { error, set, setError } = useSetFinishing(output);
  const section = useRef<HTMLDivElement>(null);
  const append = (part: Json) => set([...path, parts.length], part);
  const reference = useFilePicker(
    (file) =>
      uploadFile(file).then(
        ({ id, width }) =>
          width ? append({ type: "likeness", reference: id }) : setError(`${file.name} is no picture.`),
        (failure) => setError(readFailure(failure).message),
      ),
    "image/*",
  );
  const offered = (Object.keys(kinds) as Part["type"][]).filter(
    (type) => isSequence || !parts.some((part) => part.type === type),
  );
  const move = (part: Part, from: number, to: number) => set(path, parts.toSpliced(from, 1).toSpliced(to, 0, part));
  const remove = (at: number) => {
    set([...path, at], undefined);
    section.current?.querySelector("button")?.focus();
  };

  const menu = (
    <Menu
      trigger={
        <Button size="sm" variant="ghost" icon={Plus} aria-label={`Add ${noun}`} disabled={offered.length === 0}>
          Add
        </Button>
      }
    >
      {offered.map((type) => {
        const { hint, fresh } = kinds[type];
        return (
          <MenuItem key={type} hint={hint} onSelect={() => (fresh ? append(fresh) : reference.open())}>
            {titles[type]}
          </MenuItem>
        );
      })}
    </Menu>
  );
  return (
    <div ref={section}>
      <PipelineSection title={title} action={menu}>
        {parts.length === 0 && <p className="text-faint">{about}</p>}
        <ol aria-label={title} className="space-y-2 empty:hidden">
          {parts.map((part, at) => {
            const type: Part["type"] = part.type;
            const name = titles[type];
            const twins = parts.slice(0, at).filter((other) => other.type === type).length;
            return (
              <li key={`${type} ${twins}`} aria-label={name} className="rounded-lg border bg-ground">
                <div className="flex h-9 items-center pr-0.5 pl-3">
                  <h4 className="mr-auto font-medium text-sm">
                    {isSequence && <span className="mr-2 text-faint tabular-nums">{at + 1}</span>}
                    {name}
                  </h4>
                  {isSequence && parts.length > 1 && (
                    <>
                      <IconButton
                        label={`Move ${name} up`}
                        icon={ArrowUp}
                        disabled={at === 0}
                        onClick={() => move(part, at, at - 1)}
                      />
                      <IconButton
                        label={`Move ${name} down`}
                        icon={ArrowDown}
                        disabled={at === parts.length - 1}
                        onClick={() => move(part, at, at + 1)}
                      />
                    </>
                  )}
                  <IconButton label={`Remove ${name}`} icon={X} onClick={() => remove(at)} />
                </div>
                <div className={`${SETTINGS_GRID} px-3 pb-3 empty:hidden`}>
                  {kinds[type].settings.map((setting) => (
                    <SettingField key={setting.key} output={output} within={[...path, at]} setting={setting} />
                  ))}
                </div>
              </li>
            );
          })}
        </ol>
        {error && <FieldError id={`${title}-refusal`}>{error}</FieldError>}
        {children}
        {reference.input}
      </PipelineSection>
    </div>
  );
}
