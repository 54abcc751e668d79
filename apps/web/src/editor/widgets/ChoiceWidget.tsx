import { type Json, sameJson } from "@gesso/graph-core";
import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { type KeyboardEvent, useState } from "react";
import { showValue } from "../../graph/view-node.ts";
import { ChoiceList } from "./ChoiceList.tsx";
import { FloatingPanel } from "./FloatingPanel.tsx";
import { LINE, type WidgetProps } from "./widget.ts";

/** One of a list, or several, chosen from a panel that searches. Left and Right step through the list. */
export function ChoiceWidget({ field, spec, label, onChange }: WidgetProps) {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const options = spec.options ?? [];
  const held =
    field.value === undefined ? [] : spec.multiselect && Array.isArray(field.value) ? field.value : [field.value];
  const choose = (option: Json) => {
    if (!spec.multiselect) {
      setAnchor(undefined);
      onChange(option);
      return;
    }
    const others = held.filter((each) => !sameJson(each, option));
    onChange(others.length < held.length ? others : [...held, option]);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    if (!event.key.startsWith("Arrow")) return;
    event.preventDefault();
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by || spec.multiselect) return setAnchor(event.currentTarget);
    const next = options[options.findIndex((option) => sameJson(option, field.value)) + by];
    if (next !== undefined) onChange(next);
  };
  const text = held.map(showValue).join(", ");
  return (
    <>
      <button
        type="button"
        role="combobox"
        aria-label={field.label}
        aria-expanded={anchor !== undefined}
        title={text}
        onClick={({ currentTarget }) => setAnchor(anchor ? undefined : currentTarget)}
        onKeyDown={onKeyDown}
        className={clsx(LINE, "pr-1")}
      >
        {label}
        <span className={clsx("flex-auto truncate text-right", !text && "text-faint")}>{text || "choose…"}</span>
        <ChevronDown size={12} className="-ml-1 text-faint" />
      </button>
      {anchor && (
        <FloatingPanel anchor={anchor} label={field.label} onClose={() => setAnchor(undefined)}>
          <ChoiceList label={field.label} spec={spec} held={held} onChoose={choose} />
        </FloatingPanel>
      )}
    </>
  );
}
