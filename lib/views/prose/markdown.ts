/** A paper's Markdown as HTML. Raw HTML stays text, and every address is checked. */
import MarkdownIt from "markdown-it";
import { BoundedCache } from "../../base/bounded_cache.ts";
import { link, statementLink } from "../../display/links.ts";
import type { Paper } from "../../statements/paper.ts";
import { perPaper } from "../per_paper.ts";
import { imageFile } from "./addresses.ts";
import { type Formula, MARK, withoutFormulas } from "./dollars.ts";
import { escaped, formulaHtml } from "./math.ts";
import { linkTarget, mentionsIn } from "./references.ts";

export type ProseOptions = {
  /** One line, without paragraphs or lists: a title or a caption. */
  isInline?: boolean;
  /** It stands inside a link, so it may have none of its own. */
  isLinkless?: boolean;
  /** The statement on whose page it stands, whose name is then no link. */
  own?: string;
};

type Parser = InstanceType<typeof MarkdownIt>;
type Token = ReturnType<Parser["parse"]>[number];

/** What the rules know of the text that they render. */
type Setting = ProseOptions & {
  paper: Paper;
  formulas: Formula[];
  /** The tag that ends the link which is open. */
  linkEnd?: string;
};

let parser: Parser | undefined;

function markdownIt(): Parser {
  if (parser) return parser;
  const { renderer } = parser = new MarkdownIt({ html: false });
  for (const [name, rule] of Object.entries(RULES)) {
    renderer.rules[name] = (tokens, i, _options, setting) => rule(tokens[i], setting as Setting);
  }
  return parser;
}

/** With the formulas as they were written, for code and attributes. */
function restored(text: string, { formulas }: Setting): string {
  return escaped(text.replace(MARK, (mark, i) => formulas[i]?.written ?? mark));
}

function withFormulas(text: string, { paper, formulas }: Setting): string {
  return escaped(text).replace(MARK, (mark, i) => {
    const formula = formulas[i];
    return formula ? formulaHtml(formula.source, formula.isDisplay, paper.document.macros) : mark;
  });
}

function textHtml({ content }: Token, setting: Setting): string {
  const { paper, own, isLinkless, linkEnd } = setting;
  let [html, done] = ["", 0];
  for (const { start, end, href } of isLinkless || linkEnd ? [] : mentionsIn(paper, content)) {
    if (own && href === statementLink(own)) continue;
    html += withFormulas(content.slice(done, start), setting) +
      `<a href="${escaped(href)}">${escaped(content.slice(start, end))}</a>`;
    done = end;
  }
  return html + withFormulas(content.slice(done), setting);
}

/** Nothing is loaded from another site, so an image there becomes a link. */
function imageHtml(token: Token, setting: Setting): string {
  const src = String(token.attrGet("src"));
  const [file, words] = [imageFile(src), restored(token.content, setting)];
  if (file) return `<img src="${escaped(link("/image", { file }))}" alt="${words}">`;
  return /^https?:\/\//i.test(src) && !setting.isLinkless && !setting.linkEnd
    ? `<a href="${escaped(src)}">${words || "An image on another site"}</a>`
    : `<span class="unset">${words} (Not shown: it is no image in the paper’s folder.)</span>`;
}

function codeHtml({ content, info }: Token, setting: Setting): string {
  return info.trim() === "math"
    ? formulaHtml(content, true, setting.paper.document.macros)
    : `<pre><code>${restored(content, setting)}</code></pre>`;
}

const RULES: Record<string, (token: Token, setting: Setting) => string> = {
  text: textHtml,
  image: imageHtml,
  fence: codeHtml,
  code_block: codeHtml,
  code_inline: ({ content }, setting) => `<code>${restored(content, setting)}</code>`,
  link_open(token, setting): string {
    const href = !setting.isLinkless && linkTarget(setting.paper, String(token.attrGet("href")));
    setting.linkEnd = href ? "</a>" : "</span>";
    return href ? `<a href="${escaped(href)}">` : "<span>";
  },
  link_close(_, setting): string {
    const end = setting.linkEnd!;
    setting.linkEnd = undefined;
    return end;
  },
  table_open: () => `<div class="scroll" tabindex="0"><table>`,
  table_close: () => "</table></div>",
};

/** Every text of a paper that a page shows as Markdown. */
export function textsOf({ statements, document }: Paper): string[] {
  return [
    document.title,
    document.source,
    ...document.outline.map((block) =>
      block.kind === "prose" ? block.markdown : block.kind === "heading" ? block.title : ""
    ),
    ...document.errata.flatMap(({ title, printed, fault, mend }) => [title, printed, fault, mend]),
    ...statements.flatMap(({ summary, text, overview, steps, conclusions, phases = [] }) => [
      ...[summary, text, overview, ...phases.map(({ title }) => title)],
      ...[...steps, ...conclusions].flatMap(({ why, afterword, exhibits = [] }) => [
        ...[why, afterword, ...exhibits.map(({ caption }) => caption)],
      ]),
    ]),
  ].filter((text) => text !== undefined);
}

/** A line such as `[Hardy]: https://…` serves the whole paper, and not just the text around it. */
const linkDefinitions = perPaper((paper) => {
  const found = { references: {} };
  for (const text of textsOf(paper)) if (text.includes("]:")) markdownIt().parse(text, found);
  return found;
});

function parsed(paper: Paper, markdown: string, isInline = false): [Token[], Formula[]] {
  const { text, formulas } = withoutFormulas(markdown);
  const known = { ...linkDefinitions(paper) };
  const tokens = markdownIt()[isInline ? "parseInline" : "parse"](text, known);
  for (const { children } of tokens) if (children) joinLines(children);
  return [tokens, formulas];
}

/** A line may end between “Lemma” and its number. */
function joinLines(tokens: Token[]): void {
  let run: Token | undefined;
  for (const token of tokens) {
    if (token.type === "softbreak") Object.assign(token, { type: "text", content: " " });
    if (token.type !== "text") run = undefined;
    else if (run) [run.content, token.content] = [run.content + token.content, ""];
    else run = token;
  }
}

/** In characters of HTML. */
const rendered = perPaper(() => new BoundedCache<string, string>(4e6, (html) => html.length + 100));

export function proseHtml(paper: Paper, markdown: string, options: ProseOptions = {}): string {
  const { isInline, isLinkless, own } = options;
  return rendered(paper).get(`${isInline} ${isLinkless} ${own} ${markdown}`, () => {
    const [tokens, formulas] = parsed(paper, markdown, isInline);
    const setting: Setting = { ...options, paper, formulas };
    return markdownIt().renderer.render(tokens, markdownIt().options, setting);
  });
}

/** The files of its folder that a paper shows. The server gives out no other. */
export const shownImages: (paper: Paper) => Set<string> = perPaper((paper) =>
  new Set(
    textsOf(paper).filter((text) => text.includes("!["))
      .flatMap((text) => parsed(paper, text)[0]).flatMap(({ children }) => children ?? [])
      .flatMap((token) => token.type === "image" && imageFile(String(token.attrGet("src"))) || []),
  )
);

/** A title for a place that takes no HTML, such as a window's bar. */
export function plainText(markdown: string): string {
  return markdown.replace(/\\(?:math\w+|text\w*|operatorname)\b|[$`{}]|\*+/g, "")
    .replace(/\^2(?!\d)/g, "²").replace(/\^3(?!\d)/g, "³").replaceAll("\\", "");
}
