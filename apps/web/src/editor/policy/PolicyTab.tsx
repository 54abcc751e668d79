import type { Policy, Template } from "@gesso/templates";
import { ShieldCheck, Trash2 } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { LiveField } from "../panel/LiveField.tsx";
import { Tick } from "../panel/Tick.tsx";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { PolicyTrial } from "./PolicyTrial.tsx";
import { readLimit, readLines, readPairs, readWidthByHeight, writePolicy } from "./write-policy.ts";

/** The rules for what callers write into the template's texts. */
export function PolicyTab() {
  const editor = useEditor();
  const policy = useEditorState(({ template }) => template.policy);
  const params = useEditorState(({ template }) => template.params);
  const set = (change: Policy) => editor.change("Change the policy", (template) => writePolicy(template, change));
  if (!policy) {
    return (
      <EmptyState
        icon={ShieldCheck}
        title="No prompt policy"
        action={<Button onClick={() => set({})}>Add a policy</Button>}
      >
        A policy limits a prompt's length and words, fills in brand tokens, and reads tags such as [icon].
      </EmptyState>
    );
  }
  const { maxLength, forbidden = [], allowed = [], tokens = {}, assetTags = {}, sizes = true, exempt = [] } = policy;
  const rule = (read: (text: string) => Policy) => (text: string, template: Template) =>
    writePolicy(template, read(text));
  const texts = params.filter(({ type }) => type === "text");
  return (
    <>
      <div className="min-h-0 flex-1 space-y-4 overflow-y-auto p-4 text-xs">
        <LiveField
          label="Length limit"
          value={maxLength === null ? "none" : String(maxLength ?? "")}
          placeholder="1000"
          write={rule((text) => ({ maxLength: readLimit(text) }))}
        />
        <LiveField
          label="Forbidden terms"
          multiline
          value={forbidden.join("\n")}
          placeholder="One on each line"
          help="Whole words, in any case or Unicode form."
          write={rule((text) => ({ forbidden: readLines(text) }))}
        />
        <LiveField
          label="Allowed phrases"
          multiline
          value={allowed.join("\n")}
          placeholder="blood orange"
          write={rule((text) => ({ allowed: readLines(text) }))}
        />
        <LiveField
          label="Brand tokens"
          multiline
          value={Object.entries(tokens)
            .map(([name, text]) => `${name} = ${text.replaceAll("\n", " ")}`)
            .join("\n")}
          placeholder="BRAND_BLUE = deep cobalt blue"
          write={rule((text) => ({ tokens: readPairs(text, "BRAND_BLUE = cobalt", (value) => value) }))}
        />
        <Tick checked={sizes} onChange={(isOn) => set({ sizes: isOn ? undefined : false })}>
          Read asset tags and sizes such as 256x256
        </Tick>
        {sizes && (
          <LiveField
            label="Asset tags"
            multiline
            value={Object.entries(assetTags)
              .map(([name, { width, height }]) => `${name} = ${width}x${height}`)
              .join("\n")}
            placeholder="card = 600x900"
            help="Beside icon, splash_screen, banner and illustration."
            write={rule((text) => ({ assetTags: readPairs(text, "card = 600x900", readWidthByHeight) }))}
          />
        )}
        {texts.length > 0 && (
          <fieldset>
            <legend className="mb-1 font-medium">It holds for</legend>
            {texts.map(({ name }) => (
              <Tick
                key={name}
                checked={!exempt.includes(name)}
                onChange={(isOn) => set({ exempt: isOn ? exempt.filter((each) => each !== name) : [...exempt, name] })}
              >
                {name}
              </Tick>
            ))}
          </fieldset>
        )}
        <Button
          size="sm"
          icon={Trash2}
          onClick={() => editor.change("Remove the policy", ({ policy: _, ...rest }) => rest)}
        >
          Remove the policy
        </Button>
      </div>
      <PolicyTrial />
    </>
  );
}
