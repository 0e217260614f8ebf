// No module does work on import, so a declaration that nothing uses can go.
// With a file for each function, `sideEffects: false` would tell a bundler so.
// In a joined file it must see that for itself, and it does not trust even
// `2 ** 32` or `class extends Error`. So these are marked, one by one.
import ts from "typescript-5.4";

const PURE = "/* @__PURE__ */";

/** Whether every bundler can tell that evaluating `node` does nothing. */
function isInert(node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isInert);
  if (ts.isObjectLiteralExpression(node)) return node.properties.every(isInert);
  if (ts.isPropertyAssignment(node)) {
    return hasPlainName(node) && isInert(node.initializer);
  }
  if (ts.isMethodDeclaration(node)) return hasPlainName(node);
  if (ts.isPrefixUnaryExpression(node)) {
    return ts.isNumericLiteral(node.operand);
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    return node.getFullText().trimStart().startsWith(PURE) &&
      ts.isIdentifier(node.expression) && (node.arguments ?? []).every(isInert);
  }
  return ts.isLiteralExpression(node) || ts.isToken(node) ||
    ts.isShorthandPropertyAssignment(node) || ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node);
}

function hasPlainName({ name }: ts.NamedDeclaration): boolean {
  return !name || !ts.isComputedPropertyName(name);
}

function markPure(expression: string): string {
  return `${PURE} (() => (${expression}))()`;
}

/** The text of a statement, in a form that a bundler can drop. */
function toDroppable(statement: ts.Statement): string {
  const text = statement.getText();
  const exported = text.startsWith("export ") ? "export " : "";
  if (ts.isClassDeclaration(statement)) {
    const definition = text.slice(exported.length);
    return `${exported}const ${statement.name!.text} = ${
      markPure(definition)
    };`;
  }
  if (!ts.isVariableStatement(statement)) return text;

  const { declarations, flags } = statement.declarationList;
  const keyword = flags & ts.NodeFlags.Const ? "const" : "let";
  return declarations.map((declaration) => {
    const { name, initializer } = declaration;
    const marked = !initializer || isInert(initializer)
      ? declaration.getText()
      : `${name.getText()} = ${markPure(initializer.getText())}`;
    return `${exported}${keyword} ${marked};`;
  }).join("\n");
}

/**
 * Makes each declaration droppable. It also leaves out the comments between
 * them, which slow a load, and which editors read from the `.d.ts` files.
 */
export function makeDroppable(code: string): string {
  const file = ts.createSourceFile("", code, ts.ScriptTarget.ES2022, true);
  return file.statements.map(toDroppable).join("\n");
}
