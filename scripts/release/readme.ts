// A package's README links to the manual by relative paths, which work in the repository and on the site, but lead out
// of a tarball.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "../workspace.js";

/** Code comes first, so that nothing within it is taken for a link. */
const CODE_OR_LINK = /^```.*?^```|`[^`\n]*`|(!?)\[([^[\]]*)\]\((?![a-z]+:|#)([^)#\s]+)(#[^)\s]*)?\)/gms;

interface Link {
  readonly isImage: boolean;
  /** From the repository's root. */
  readonly target: string;
}

/**
 * The README that a package ships, and any pages that go with it, by their paths in the tarball.
 * Its links lead to the repository's `home`. Without one, the pages that it links to are shipped beside it.
 */
export function shippedPages(folder: string, home: string | undefined): Map<string, string> {
  const readme = `packages/${folder}/README.md`;
  if (!existsSync(join(ROOT, readme))) return new Map();
  if (home) {
    const address = (link: Link): string => `${home}/${link.isImage ? "raw" : "blob"}/main/${link.target}`;
    return new Map([["README.md", relinked(readme, address)]]);
  }
  const places = new Map([[readme, "README.md"]]);
  relinked(readme, ({ target }) => {
    if (target.endsWith(".md") && !places.has(target)) places.set(target, `manual/${target.replace(/^docs\//, "")}`);
    return undefined;
  });
  return new Map(
    [...places].map(([page, place]) => [
      place,
      relinked(page, ({ target }) =>
        places.has(target) ? posix.relative(posix.dirname(place), places.get(target)!) : undefined,
      ),
    ]),
  );
}

/** A page with a new address for each relative link. One that gets none becomes plain text. */
function relinked(page: string, addressOf: (link: Link) => string | undefined): string {
  return readFileSync(join(ROOT, page), "utf8").replace(CODE_OR_LINK, (code, mark, label, path, anchor = "") => {
    if (path === undefined) return code;
    const address = addressOf({ isImage: mark === "!", target: posix.join(posix.dirname(page), path) });
    return address ? `${mark}[${label}](${address}${anchor})` : label;
  });
}
