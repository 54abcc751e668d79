import { assetTagsOf, type Param, type PromptPreview, type Size } from "@gesso/templates";
import clsx from "clsx";
import { Scan } from "lucide-react";
import { useRef } from "react";
import { flushSync } from "react-dom";
import { Badge } from "../design/Badge.tsx";
import { Field } from "../design/Field.tsx";
import type { TemplateView } from "../registry/template-view.ts";

interface PromptFieldProps {
  param: Param;
  policy: TemplateView["policy"];
  preview: PromptPreview;
  value: string;
  error: string | undefined;
  onChange: (text: string) => void;
}

const CHIP = "flex h-6 items-center gap-1 rounded-md border px-1.5 text-soft text-xs hover:border-faint hover:text-ink";
const sizeOf = ({ width, height }: Size) => `${width} × ${height}`;

/** The prompt, with chips for its tags and tokens, and what the policy and the preset make of it as it is typed. */
export function PromptField({ param, policy, preview, value, error, onChange }: PromptFieldProps) {
  const area = useRef<HTMLTextAreaElement>(null);
  const { final, type, target, canvas, length, maxLength, problem } = preview;
  const isGoverned = !policy?.exempt?.includes(param.name);
  const tags = Object.entries(isGoverned ? assetTagsOf(policy) : {});
  const tokens = Object.entries((isGoverned && policy?.tokens) || {});
  const has = (tag: string) => value.includes(`[${tag}]`);

  // A prompt may have one tag, so a chip takes the place of any other.
  const toggleTag = (tag: string) => {
    const bare = tags.reduce((text, [each]) => text.replaceAll(`[${each}] `, "").replaceAll(`[${each}]`, ""), value);
    onChange(has(tag) ? bare : `[${tag}] ${bare}`);
  };
  const insertToken = (token: string) => {
    const element = area.current;
    if (!element) return;
    // A field that was never entered has its caret at the start.
    const [from, to] =
      element.selectionEnd > 0 ? [element.selectionStart, element.selectionEnd] : [value.length, value.length];
    const start = `${value.slice(0, from).replace(/\S$/, "$& ")}[${token}]`;
    flushSync(() => onChange(start + value.slice(to).replace(/^[\p{L}\p{N}[]/u, " $&")));
    element.focus();
    element.setSelectionRange(start.length, start.length);
  };
  const counter = maxLength !== null && (
    <span className={clsx(length > maxLength && "font-medium text-bad")}>
      {length.toLocaleString()} / {maxLength.toLocaleString()}
    </span>
  );

  return (
    <div className="col-span-2 min-w-0 space-y-2">
      <Field
        label={param.label || param.name}
        aside={counter}
        help={param.help}
        error={problem ? `It ${problem}.` : error}
      >
        {(control) => (
          <textarea
            {...control}
            ref={area}
            value={value}
            onChange={({ target }) => onChange(target.value)}
            className="control field-sizing-content block max-h-64 min-h-20 resize-y py-2"
          />
        )}
      </Field>
      <div className="flex flex-wrap gap-1 empty:hidden">
        {tags.map(([tag, size]) => (
          <button
            key={tag}
            type="button"
            title={`Make it ${sizeOf(size)}`}
            aria-pressed={has(tag)}
            className={`${CHIP} aria-pressed:border-accent aria-pressed:bg-accent/10 aria-pressed:text-accent`}
            onClick={() => toggleTag(tag)}
          >
            {tag.replaceAll("_", " ")}
          </button>
        ))}
        {tokens.map(([token, text]) => (
          <button
            key={token}
            type="button"
            title={text}
            className={`${CHIP} font-mono`}
            onClick={() => insertToken(token)}
          >
            <Swatch text={text} />
            {token}
          </button>
        ))}
      </div>
      {!problem && (final !== value || target) && (
        <section aria-label="What the model gets" className="rounded-lg bg-sunken px-3 py-2 text-xs">
          <p className="text-faint">The model gets</p>
          <p className="wrap-anywhere mt-0.5 whitespace-pre-wrap">{final}</p>
          {target && (
            <p className="mt-2 flex flex-wrap items-center gap-x-2 gap-y-1 text-faint tabular-nums">
              <Badge tone="accent" icon={Scan}>
                {[type?.replaceAll("_", " "), sizeOf(target)].filter(Boolean).join(" · ")}
              </Badge>
              {canvas && sizeOf(canvas) !== sizeOf(target) && `fitted from ${sizeOf(canvas)}`}
            </p>
          )}
        </section>
      )}
    </div>
  );
}

function Swatch({ text }: { text: string }) {
  const backgroundColor = /#[0-9a-f]{6}\b/i.exec(text)?.[0];
  return backgroundColor && <span className="size-2.5 rounded-full border" style={{ backgroundColor }} />;
}
