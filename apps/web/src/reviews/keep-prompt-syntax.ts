interface MarkdownNode {
  type: string;
  value?: string;
  children?: MarkdownNode[];
  position?: { start: { offset?: number }; end: { offset?: number } };
}

/** A remark plugin that leaves as typed what prompts are made of: `__wildcard__`, `<lora:name:0.8>`, `\(` and `2*3*4`. */
export function keepPromptSyntax() {
  return (tree: MarkdownNode, file: object) => restore(tree, String(file));
}

function restore(parent: MarkdownNode, source: string): void {
  parent.children &&= parent.children.map((node) => {
    const start = node.position?.start.offset ?? 0;
    const value = source.slice(start, node.position?.end.offset ?? 0);
    // It would be shown nowhere.
    if (node.type === "definition") return { type: "paragraph", children: [{ type: "text", value }] };
    if (isPromptSyntax(node.type, value, source.charAt(start - 1))) return { type: "text", value };
    restore(node, source);
    return node;
  });
}

function isPromptSyntax(type: string, typed: string, previous: string): boolean {
  if (type === "strong" || type === "emphasis") return typed.startsWith("_") || /\w/.test(previous);
  if (type === "link") return /^<(?!https?:)/i.test(typed);
  return type === "text" && /\\[()[\]]/.test(typed);
}
