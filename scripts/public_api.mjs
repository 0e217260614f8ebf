// Reads the public API from the built declarations.
import { join } from "node:path";
// The oldest supported TypeScript, which has a compiler API in JavaScript.
import ts from "typescript-5.4";
import { config, root } from "./project.mjs";

const folder = join(root, "esm").replaceAll("\\", "/");
const declarationOf = (source) =>
  join(folder, source.replace(/\.ts$/, ".d.ts"));

/**
 * @typedef {{ name: string, isValue: boolean, summary: string, signature: string }} Declared
 * @returns {{ entry: string, exports: Declared[], helpers: Declared[] }[]} For
 *   each entry point, its exports and the unexported types that they mention.
 */
export function readPublicApi() {
  const program = ts.createProgram(
    Object.values(config.exports).map(declarationOf),
    {
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: [],
    },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : symbol;
  const byName = (a, b) => a.name.localeCompare(b.name, "en");

  const describe = (symbol, name = symbol.name) => {
    const [paragraph] = ts.displayPartsToString(
      symbol.getDocumentationComment(checker),
    ).split(/\n\s*\n/);
    return {
      name,
      isValue: !!(symbol.flags & ts.SymbolFlags.Value),
      summary: firstSentence(
        paragraph.replace(/\{@link\s+([^}]*?)\s*\}/g, "`$1`").replace(
          /\s+/g,
          " ",
        ),
      ),
      signature: symbol.declarations
        .map((node) =>
          printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
        )
        .join("\n").replace(/^(export )?(declare )?/gm, ""),
    };
  };

  /** Adds the package's own top-level symbols that `node` names, and theirs. */
  const follow = (node, found) => {
    const mention = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = mention && resolve(mention);
    const first = symbol?.declarations?.[0];
    if (
      first?.parent && !found.has(symbol) &&
      first.getSourceFile().fileName.startsWith(folder) &&
      (ts.isSourceFile(first.parent) || ts.isVariableDeclaration(first))
    ) {
      found.add(symbol);
      for (const declaration of symbol.declarations) follow(declaration, found);
    }
    ts.forEachChild(node, (child) => follow(child, found));
  };

  return Object.entries(config.exports).map(([entry, source]) => {
    const module = checker.getSymbolAtLocation(
      program.getSourceFile(declarationOf(source)),
    );
    const exported = checker.getExportsOfModule(module);
    const symbols = exported.map(resolve);
    const found = new Set(symbols);
    for (const symbol of symbols) {
      for (const declaration of symbol.declarations) follow(declaration, found);
    }
    return {
      entry,
      exports: exported.map((alias, i) => describe(symbols[i], alias.name))
        .sort(byName),
      helpers: [...found].filter((symbol) => !symbols.includes(symbol)).map((
        symbol,
      ) => describe(symbol)).sort(byName),
    };
  });
}

/** The text up to the first full stop that is not inside code. */
function firstSentence(text) {
  return text.match(/^(?:`[^`]*`|[^`])*?\.(?= |$)/)?.[0] ?? text;
}
