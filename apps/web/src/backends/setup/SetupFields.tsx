import type { BackendSetup } from "@gesso/api";
import type { ComponentProps } from "react";
import { Field } from "../../design/Field.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Select } from "../../design/Select.tsx";
import type { Failure } from "../../shell/read-failure.ts";
import { KINDS } from "../kinds.ts";
import { KeyField } from "./KeyField.tsx";
import type { KeyName, SetupForm } from "./setup-form.ts";

interface SetupFieldsProps {
  form: SetupForm;
  /** Absent for a new backend. */
  setup: BackendSetup | undefined;
  failure: Failure | undefined;
  onChange: (change: Partial<SetupForm>) => void;
}

type LineName = "url" | "name" | "slots" | "pricePerHour" | "user";

/** Where a backend is, what it takes and costs, and how to get in. */
export function SetupFields({ form, setup, failure, onChange }: SetupFieldsProps) {
  const kind = KINDS[form.kind];
  const line = (name: LineName, label: string, help: string, input: ComponentProps<"input"> = {}) => (
    <Field label={label} help={help} error={failure?.about(name)}>
      {(control) => (
        <input
          className="control"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          {...control}
          {...input}
          value={form[name]}
          onChange={({ target }) => onChange({ [name]: target.value })}
        />
      )}
    </Field>
  );
  const key = (name: KeyName) => ({
    stored: describeStored(setup, name),
    value: form[name],
    error: failure?.about(`keys.${name}`),
    onChange: (value: string | null) => onChange({ [name]: value }),
  });
  const choose = (chosen: SetupForm["kind"]) =>
    onChange({ kind: chosen, ...(chosen === "cloud" && !form.url && { url: KINDS.cloud.example }) });
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-[10rem_1fr]">
        <Field label="Kind">
          {(control) => (
            <Select {...control} value={form.kind} onChange={({ target }) => choose(target.value as SetupForm["kind"])}>
              {Object.entries(KINDS).map(([value, { label }]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </Select>
          )}
        </Field>
        {line("url", "Address", "A user:password@ in it is taken out and kept as a header.", {
          required: true,
          inputMode: "url",
          className: "control font-mono",
          placeholder: kind.example,
        })}
      </div>
      <div className="grid grid-cols-2 gap-4 sm:grid-cols-[10rem_1fr_1fr]">
        <div className="max-sm:col-span-2">
          {line("name", "Name", setup ? "Its runs go by it." : "By default, its address.", {
            disabled: Boolean(setup),
            maxLength: 100,
          })}
        </div>
        {line("slots", "Slots", "Jobs that it runs at once.", { type: "number", required: true, min: 1, max: 64 })}
        {line("pricePerHour", "Price per hour", "For the cost of its runs.", { type: "number", min: 0, step: "any" })}
      </div>
      <div className="border-t pt-4">
        <h3 className="font-semibold">Access</h3>
        <p className="text-faint text-xs">All optional. Keys and headers are encrypted, and never shown again.</p>
      </div>
      {setup?.keys === null && (
        <Notice tone="warn">
          Its keys were encrypted with another secret. Entering any of them again discards all the old ones.
        </Notice>
      )}
      <div className="grid gap-4 sm:grid-cols-2">
        <KeyField label="API key" help={kind.keyHelp} {...key("apiKey")} />
        <KeyField label="Partner key" help="Pays for partner nodes, and goes only with them." {...key("partnerKey")} />
        <KeyField label="Proxy headers" help="One to a line." example="Name: value" {...key("headers")} />
        <Field label="Certificate" help="In PEM, if it is self-signed." error={failure?.about("certificate")}>
          {(control) => (
            <textarea
              {...control}
              rows={2}
              spellCheck={false}
              className="control block font-mono"
              value={form.certificate}
              onChange={({ target }) => onChange({ certificate: target.value })}
            />
          )}
        </Field>
        {form.kind === "comfyui" && line("user", "User", "If ComfyUI runs with --multi-user.")}
      </div>
    </>
  );
}

function describeStored(setup: BackendSetup | undefined, name: KeyName): string | undefined {
  if (!setup) return undefined;
  if (!setup.keys) return "Cannot be decrypted";
  if (name === "headers") return setup.keys.headers.join(", ") || undefined;
  return setup.keys[name] ? "Stored" : undefined;
}
