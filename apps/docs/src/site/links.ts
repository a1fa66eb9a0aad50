import type { MarkdownRenderer } from "vitepress";

/** A relative link to a folder, or to a file that is not a page. */
const isSource = (href: string): boolean => !/^([a-z]+:|[#/])|\.md(#|$)/.test(href);

/** Source files are not on the site, so links to them become plain text. */
export function unlinkSources(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("unlink-sources", ({ tokens }) => {
    for (const token of tokens) {
      let unlinked = false;
      token.children &&= token.children.filter((child) => {
        if (child.type === "link_open") unlinked = isSource(child.attrGet("href") ?? "");
        return !(unlinked && child.type.startsWith("link_"));
      });
    }
  });
}

/** In HTML, Vite would take `<img src="a.png">` for a file of a package called a.png. */
export function relativeImages(markdown: MarkdownRenderer): void {
  markdown.core.ruler.before("block", "relative-images", (state) => {
    state.src = state.src.replace(/(<img [^>]*src=")(?![./]|[a-z]+:)/g, "$1./");
  });
}
