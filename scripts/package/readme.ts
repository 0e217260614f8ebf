const CODE = "```[^]*?```|`[^`]*`";
const LINK_TEXT = "\\[(?:`[^`]*`|[^\\]`])*\\]";
const FILE_TARGET = "\\((?![a-z]+:|#)(?:\\./)?(?<path>[^)]+)\\)";

/** Code is matched too, so that `list[0](x)` is not taken for a link. */
const CODE_OR_LINK = new RegExp(
  `${CODE}|(?<text>!?${LINK_TEXT})${FILE_TARGET}`,
  "g",
);

/**
 * Points a README's links at the repository, as the packages hold no docs.
 *
 * @param readme The README's text.
 * @param repository The repository's address on GitHub.
 * @param tag The tag that is being published.
 */
export function linkToRepository(
  readme: string,
  repository: string,
  tag: string,
): string {
  return readme.replace(CODE_OR_LINK, (match, text?: string, path?: string) => {
    if (text === undefined) return match;
    const view = text.startsWith("!") ? "raw" : "blob";
    return `${text}(${repository}/${view}/${tag}/${path})`;
  });
}
