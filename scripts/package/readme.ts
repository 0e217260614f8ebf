/** The target of a Markdown link or image that is a file of the repository. */
const RELATIVE_LINK = /(!?)(\[[^\]]*\])\((?![a-z]+:|#)([^)]+)\)/g;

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
  return readme.replace(RELATIVE_LINK, (_link, isImage, text, path) => {
    const view = isImage ? "raw" : "blob";
    return `${isImage}${text}(${repository}/${view}/${tag}/${path})`;
  });
}
