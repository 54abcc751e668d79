import Markdown, { type Components, type Options } from "react-markdown";
import remarkGfm from "remark-gfm";

const heading: Components["h1"] = ({ children }) => <p className="font-semibold text-base">{children}</p>;

const COMPONENTS: Components = {
  h1: heading,
  h2: heading,
  h3: heading,
  h4: heading,
  h5: heading,
  h6: heading,
  // Loading it would tell another server who opened the graph.
  img: ({ alt }) => alt,
  a: ({ href = "", children }) =>
    /^https?:\/\//i.test(href) ? (
      <a href={href} title={href} target="_blank" rel="noreferrer" className="link">
        {children}
      </a>
    ) : (
      children
    ),
};

/** The text of a Markdown note. HTML in it stays text. */
export default function MarkdownNote({ text, plugins }: { text: string; plugins?: Options["remarkPlugins"] }) {
  return (
    <div className="space-y-2 whitespace-normal [&_:is(td,th)]:border [&_:is(td,th)]:px-1.5 [&_:is(ul,ol)]:pl-4 [&_ol]:list-decimal [&_pre]:whitespace-pre-wrap [&_ul]:list-disc">
      <Markdown remarkPlugins={[remarkGfm, ...(plugins ?? [])]} components={COMPONENTS}>
        {text}
      </Markdown>
    </div>
  );
}
