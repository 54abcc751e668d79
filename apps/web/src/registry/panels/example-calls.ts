import { stringifyJson } from "@gesso/graph-core";
import { isRequired, type Param, publicValue, takesFile } from "@gesso/templates";

interface Callable {
  id: string;
  params: Param[];
  /** Left out where apps would leave it out: for the approved revision. */
  ref: string | undefined;
}

const AUTHORIZATION = `-H "Authorization: Bearer $GESSO_TOKEN"`;

/** Shell commands that call a template, with its required parameters and its first text. */
export function exampleCalls({ id, params, ref }: Callable, origin: string) {
  const firstText = params.find((param) => param.type === "text");
  const shown = params.filter((param) => isRequired(param) || param === firstText);
  const inputs = Object.fromEntries(shown.map((param) => [param.name, takesFile(param) ? "FILE_ID" : example(param)]));
  const url = `${origin}/v1/templates/${id}`;
  const lines = (...parts: string[]) => parts.join(" \\\n  ");
  return {
    upload: shown.some(takesFile) ? lines(`curl ${origin}/v1/files`, AUTHORIZATION, "-F file=@input.png") : undefined,
    run: lines(
      `curl ${url}/runs`,
      AUTHORIZATION,
      `-H "Content-Type: application/json"`,
      `-H "Prefer: wait=120"`,
      `-d ${quote(stringifyJson(ref ? { ref, inputs } : { inputs }))}`,
    ),
    fetch: lines(`curl ${ref ? quote(`${url}?ref=${encodeURIComponent(ref)}`) : url}`, AUTHORIZATION),
  };
}

function example(param: Param): string | number | boolean {
  if (param.type === "text")
    return String(param.default ?? "").length > 160 || !param.default ? "your text" : String(param.default);
  if (param.type === "model") return "MODEL_FILE";
  return param.type === "bool" ? false : publicValue(param.options?.[0] ?? param.min ?? param.max ?? 1);
}

function quote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}
