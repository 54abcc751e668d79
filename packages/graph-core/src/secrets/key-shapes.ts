import { isPlaceholder } from "./looks-like-key.ts";

/** A key in some text, and what it is for the message, such as "an OpenAI key". */
export interface Sighting {
  value: string;
  kind: string;
}

/** The keys that their issuers mark, the more particular first. */
const SHAPES: [kind: string, pattern: string][] = [
  ["a Comfy API key", "comfyui-[0-9a-f]{40,128}"],
  ["a Gesso token", "gesso_[0-9a-f]{48}"],
  ["an Anthropic key", "sk-ant-[\\w-]{24,300}"],
  ["an OpenRouter key", "sk-or-v1-[\\w-]{24,300}"],
  ["an OpenAI key", "sk-(?:proj|svcacct|admin)-[\\w-]{20,300}"],
  ["an API key", "sk-[\\w-]{20,300}|sk_(?:live_|test_)?[A-Za-z0-9]{24,200}|rk_live_[A-Za-z0-9]{24,200}"],
  ["a Google key", "AIza[\\w-]{30,45}|GOCSPX-[\\w-]{24,40}|ya29\\.[\\w-]{30,2000}"],
  ["a Hugging Face token", "(?:hf|api_org)_[A-Za-z0-9]{30,50}"],
  ["a Replicate token", "r8_[A-Za-z0-9]{30,50}"],
  ["a fal key", "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}:[0-9a-f]{32}"],
  ["a Groq key", "gsk_[A-Za-z0-9]{40,64}"],
  ["an xAI key", "xai-[A-Za-z0-9]{40,120}"],
  ["a Perplexity key", "pplx-[A-Za-z0-9]{40,64}"],
  ["an NVIDIA key", "nvapi-[\\w-]{50,100}"],
  ["a RunPod key", "rpa_[A-Za-z0-9]{30,80}"],
  ["a Runway key", "key_[0-9a-f]{128}"],
  ["a GitHub token", "gh[pousr]_[A-Za-z0-9]{30,255}|github_pat_\\w{40,255}"],
  ["a GitLab token", "glpat-[\\w-]{20,80}"],
  ["an AWS access key", "(?:AKIA|ASIA)[A-Z0-9]{16}"],
  ["an Alibaba Cloud key", "LTAI[A-Za-z0-9]{16,24}"],
  ["a Slack token", "xox[abprs]-\\d[\\w-]{20,200}"],
  ["a Slack webhook", "hooks\\.slack\\.com/services/T\\w{6,16}/B\\w{6,16}/\\w{20,40}"],
  ["a Discord webhook", "discord(?:app)?\\.com/api/webhooks/\\d{15,22}/[\\w-]{50,100}"],
  ["a Telegram bot token", "(?:bot)?\\d{8,11}:AA[\\w-]{33}"],
  ["a signed token", "(?<![_-])eyJ[\\w-]{10,1000}\\.eyJ[\\w-]{10,8000}\\.[\\w-]{20,1000}"],
  [
    "a private key",
    "-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[\\w\\s+/=:,\\\\]{40,8000}(?:-----END [A-Z ]{0,20}PRIVATE KEY-----)?",
  ],
];

/** A key is a word of its own, which in an address may come after an escape such as `%20`. */
const ANY_SHAPE = new RegExp(
  `(?<!(?<!%[0-9A-Fa-f])[A-Za-z0-9])(?:${SHAPES.map(([, pattern]) => `(${pattern})`).join("|")})(?![A-Za-z0-9])`,
  "g",
);

/** A picture in base64 is long enough to have any shape somewhere in it. */
const ENCODED = /^[\w+/-]{100}$/;

/** A model or a picture may be named much like a key. */
const EXTENSION = /^\.(safetensors|sft|ckpt|pth?|bin|gguf|onnx|png|jpe?g|webp|mp[34])\b/i;

/** The shortest key of any shape. */
const SHORTEST = 20;

const LONG_TEXT = 4096;

/** Every shape but a private key is within one word, and a file's few long words are quicker to search than all of it. */
function longWords(text: string): string {
  return [...new Set(text.match(/[\w%+/=.:-]{20,}/g))].join("\n");
}

/** The keys of a known shape in some text. */
export function knownKeys(whole: string): Sighting[] {
  const text = whole.length > LONG_TEXT && !whole.includes("PRIVATE KEY") ? longWords(whole) : whole;
  // `matchAll` copies its pattern, which costs more than searching most texts.
  if (text.length < SHORTEST || text.search(ANY_SHAPE) < 0) return [];
  const found: Sighting[] = [];
  for (const match of text.matchAll(ANY_SHAPE)) {
    const [value, ...groups] = match;
    const [start, end] = [match.index, match.index + value.length];
    if (ENCODED.test(text.slice(Math.max(0, start - 100), start)) || ENCODED.test(text.slice(end, end + 100))) continue;
    if (EXTENSION.test(text.slice(end, end + 13))) continue;
    const kind = SHAPES[groups.findIndex((group) => group !== undefined)]?.[0];
    // Words joined by hyphens may start as a key does, but have no long run.
    const hasRun = /[A-Za-z0-9]{16}/.test(value) || (/\d/.test(value) && /[a-z][A-Z].*[a-z][A-Z]/.test(value));
    if (kind && hasRun && !isPlaceholder(value)) found.push({ value, kind });
  }
  return found;
}
