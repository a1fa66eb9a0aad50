import root from "../../package.json" with { type: "json" };

/** Where the repository lives. The root package.json is the one place that says so. */
export const REPOSITORY_URL: string = root.repository.url;

/** Its address on the web. There is none while the URL is in `.invalid`, the domain reserved for placeholders. */
export const HOME: string | undefined = new URL(REPOSITORY_URL).hostname.endsWith(".invalid")
  ? undefined
  : REPOSITORY_URL.replace(/^git\+|\.git$/g, "");
