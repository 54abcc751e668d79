import { useQuery } from "@tanstack/react-query";
import { ConnectLink } from "../backends/ConnectLink.tsx";
import { Field } from "../design/Field.tsx";
import { Select } from "../design/Select.tsx";
import { useTRPC } from "../shell/api.ts";

interface BackendFieldProps {
  /** With none, the server chooses. */
  value: string | undefined;
  /** Why no run could start there now. */
  unavailable: string | undefined;
  onChange: (name: string | undefined) => void;
}

/** Chooses where a run goes. With only the sandbox there is no choice, and it says so. */
export function BackendField({ value, unavailable, onChange }: BackendFieldProps) {
  const backends = useQuery(useTRPC().backends.names.queryOptions()).data;
  if (!backends) return null;
  const [only, second] = backends;
  if (!only) {
    return (
      <p className="col-span-2 border-t pt-4 text-faint text-xs">
        Runs go to the sandbox, which draws placeholders. <ConnectLink /> for real results.
      </p>
    );
  }
  return (
    <Field
      label="Backend"
      className="col-span-2 border-t pt-4"
      help={unavailable && <span className="text-warn">{unavailable}</span>}
    >
      {(control) => (
        <Select {...control} value={value ?? ""} onChange={(event) => onChange(event.target.value || undefined)}>
          <option value="">{second ? "The first that is free and can run it" : only.name}</option>
          {second &&
            backends.map(({ name }) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          <option value="sandbox">Sandbox (placeholders)</option>
        </Select>
      )}
    </Field>
  );
}
