/** What a name says that its value is. */
export type KeyName = "key" | "password";

const KEY_NAME =
  /(^|_)(api|access|secret|auth|private|licen[cs]e|app|hf)?(key|token|secret|credentials?|authorization|bearer)(_|$)|(^|_)(api|access|secret|auth)_?(keys|tokens)(_|$)/;
/** Keys that look something up, and the tokens of text models. */
const OTHER_NAME =
  /(^|_)(cache|public|sort|dict|json|lookup|storage|object|s3|chroma|colou?r|frame|idempotency|unique|special|trigger)_(key|token)|_(path|file|name|env|var|url|id|type|hash)$/;

/** Whether an input or a field is named as a credential is. */
export function keyName(name: string): KeyName | undefined {
  if (name.length > 80 || !/key|token|secret|cred|auth|bearer|pass|pwd|密/i.test(name)) return undefined;
  const words = name
    .replace(/([a-z])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .replace(/[^a-z0-9\p{Script=Han}]+/gu, "_");
  if (OTHER_NAME.test(words)) return undefined;
  if (/(^|_)(password|passwd|passphrase|pwd)(_|$)|密码/.test(words)) return "password";
  return KEY_NAME.test(words.replace(/(?<=[a-z])\d+(?=_|$)/g, "")) || words.includes("密钥") ? "key" : undefined;
}

/** The same for a node's title or class, where "key" is as likely to be that of "Key art" or a key frame. */
export function keyLabel(label: string): KeyName | undefined {
  const name = keyName(label);
  const isPlain = /(key|token|secret)s?[\W\d_]*$|(api|access|auth|secret|hf)[ _-]?(key|token)|credential|密/i.test(
    label,
  );
  return name === "password" || isPlain ? name : undefined;
}

/** Whether a value stands in for a key: `your-key-here`, `sk-xxxx`. */
export function isPlaceholder(value: string): boolean {
  const word = /(^|[^A-Za-z0-9])(your|here|insert|enter|paste|dummy|sample|todo)([^A-Za-z0-9]|$)/i;
  return (
    word.test(value) ||
    /your.?(api|key|token|secret|pass)|example|placeholder|change.?me|redacted|x{6}|0{12}|\*{3}|\.{3}/i.test(value)
  );
}

/** Whether a value, which its name says is a credential, is a real one: not a placeholder, a variable, a path or words. */
export function looksLikeKey(value: string, name: KeyName): boolean {
  const charset = name === "password" ? /^[!-~]{8,200}$/ : /^[\w+/=.:~|-]{16,4096}$/;
  if (!charset.test(value) || isPlaceholder(value) || isReference(value)) return false;
  if (name === "password") return /[A-Za-z]/.test(value) && /[^A-Za-z_-]/.test(value);
  return value.split(/[^A-Za-z0-9]+/).some(isRandom) || /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(value);
}

/** The name of a variable or of a file, or an address. */
function isReference(value: string): boolean {
  const isVariable =
    /^[A-Z][A-Z0-9]{0,14}(_[A-Z0-9]{1,15})+$|^(\$\{?\w+\}?|%\w+%|<.*>|\{.*\}|\[.*\])$|^(env|os\.environ)\b/;
  return (
    isVariable.test(value) ||
    /^(\w+:\/\/|[.~]{1,2}\/|[A-Z]:[\\/])|^[\w./\\-]+\.([a-z]{2,4}|safetensors|mp[34])$/.test(value)
  );
}

/** Words, even with a number after them, seldom switch between small letters, capitals and digits. */
function isRandom(run: string): boolean {
  if (run.length < 10) return false;
  const parts = run.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  const digits = run.replace(/\D/g, "").length;
  const isChopped = parts.length >= 4 && run.length / parts.length < 3.6;
  return (
    isChopped || (run.length >= 16 && digits >= 5 && digits < run.length) || parts.some(({ length }) => length >= 24)
  );
}
