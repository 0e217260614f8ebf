/** Lays out a Markdown table, with its columns aligned for a terminal. */
export function markdownTable(
  heads: string[],
  rows: (string | number)[][],
): string {
  const texts = [heads, ...rows].map((cells) => cells.map(String));
  const widths = heads.map((_, column) =>
    Math.max(...texts.map((cells) => cells[column].length))
  );
  const line = (cells: string[]) =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  const [head, ...body] = texts.map(line);
  const rule = line(widths.map((width) => "-".repeat(width)));
  return [head, rule, ...body].join("\n");
}
