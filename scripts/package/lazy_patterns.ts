// An engine builds the set of characters for each `\p{…}` as soon as it reads
// the pattern, which would be a quarter of the time to load the core. So in the
// package, a constant that holds such a pattern is made when it is first used.
import ts from "typescript-5.4";

/** Text to put in place of a stretch of the code. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

function replacing(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

function findNodes<T extends ts.Node>(
  root: ts.Node,
  isWanted: (node: ts.Node) => node is T,
): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node) => {
    if (isWanted(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** The call that makes what a literal does, and is not read until it runs. */
function toConstructorCall({ text }: ts.RegularExpressionLiteral): string {
  const end = text.lastIndexOf("/");
  const parts = [text.slice(1, end), text.slice(end + 1)];
  return `new RegExp(${parts.map((part) => JSON.stringify(part)).join(", ")})`;
}

/** Whether an identifier is read, and is not the name of something. */
function isRead(node: ts.Identifier): boolean {
  const { name, propertyName } = node.parent as Partial<ts.BindingElement>;
  return node !== name && node !== propertyName;
}

/** The edits that turn a private constant into a function that gives its value. */
function deferConstant(statement: ts.Statement, file: ts.SourceFile): Edit[] {
  if (!ts.isVariableStatement(statement) || statement.modifiers) return [];
  const { declarations, flags } = statement.declarationList;
  const [{ name, initializer }] = declarations;
  const isOneConstant = flags & ts.NodeFlags.Const && declarations.length === 1;
  if (!isOneConstant || !ts.isIdentifier(name) || !initializer) return [];
  if (ts.isFunctionLike(initializer)) return [];

  const patterns = findNodes(initializer, ts.isRegularExpressionLiteral)
    .filter(({ text }) => /\\p\{/i.test(text));
  const uses = findNodes(file, ts.isIdentifier)
    .filter((node) => node.text === name.text && node !== name);
  // A name that is also given to something else is left alone.
  if (patterns.length === 0 || !uses.every(isRead)) return [];

  const value = `${name.text}_value`;
  return [
    {
      start: statement.getStart(),
      end: initializer.getStart(),
      text: `let ${value};\nconst ${name.text} = () => ${value} ??= `,
    },
    ...patterns.map((node) => replacing(node, toConstructorCall(node))),
    ...uses.map((node) => replacing(node, `${name.text}()`)),
  ];
}

/** Rewrites a module so that its constant Unicode patterns are made on first use. */
export function deferPatterns(code: string): string {
  if (!/\\p\{/i.test(code)) return code;
  const file = ts.createSourceFile("", code, ts.ScriptTarget.ES2022, true);
  const lastFirst = file.statements
    .flatMap((statement) => deferConstant(statement, file))
    .sort((a, b) => b.start - a.start);
  let edited = code;
  for (const { start, end, text } of lastFirst) {
    edited = edited.slice(0, start) + text + edited.slice(end);
  }
  return edited;
}
