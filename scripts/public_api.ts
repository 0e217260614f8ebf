// Reads the public API from the built declarations.
import { join } from "node:path";
// The oldest supported TypeScript, which has a compiler API in JavaScript.
import ts from "typescript-5.4";
import { config, root } from "./project.mjs";

/** A name, and its declarations without their comments. */
export interface Declared {
  name: string;
  signature: string;
}

/** What one entry point declares. */
export interface EntryApi {
  /** Its key among the exports of deno.json. */
  entry: string;
  exports: Declared[];
  /** The unexported types that the exports mention. */
  helpers: Declared[];
}

const folder = join(root, "script").replaceAll("\\", "/");
const printer = ts.createPrinter({ removeComments: true });

function declarationOf(source: string): string {
  return join(folder, source.replace(/\.ts$/, ".d.ts"));
}

function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  const isAlias = symbol.flags & ts.SymbolFlags.Alias;
  return isAlias ? checker.getAliasedSymbol(symbol) : symbol;
}

function describe(symbol: ts.Symbol, name: string): Declared {
  const printed = (symbol.declarations ?? []).map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
  );
  const signature = printed.join("\n").replace(/^(export )?(declare )?/gm, "");
  return { name, signature };
}

function byName(a: Declared, b: Declared): number {
  return a.name.localeCompare(b.name, "en");
}

/** Whether a symbol is declared at the top of one of the package's files. */
function isOurs(symbol: ts.Symbol): boolean {
  const node = symbol.declarations?.[0];
  return node?.parent !== undefined &&
    node.getSourceFile().fileName.startsWith(folder) &&
    (ts.isSourceFile(node.parent) || ts.isVariableDeclaration(node));
}

/** The package's own symbols that `symbols` mention, at any remove. */
function findHelpers(checker: ts.TypeChecker, symbols: ts.Symbol[]) {
  const found = new Set(symbols);
  const visit = (node: ts.Node) => {
    const mention = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = mention && resolveAlias(checker, mention);
    if (symbol && isOurs(symbol)) found.add(symbol);
    ts.forEachChild(node, visit);
  };
  // The loop also reaches the symbols that it adds.
  for (const symbol of found) symbol.declarations?.forEach(visit);
  return [...found].filter((symbol) => !symbols.includes(symbol));
}

/** The API of each entry point, sorted by name. */
export function readPublicApi(): EntryApi[] {
  const program = ts.createProgram(
    Object.values(config.exports).map(declarationOf),
    {
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: [],
    },
  );
  const checker = program.getTypeChecker();

  return Object.entries(config.exports).map(([entry, source]) => {
    const file = program.getSourceFile(declarationOf(source));
    if (!file) throw new Error("Run `npm run build` first.");
    const aliases = checker.getExportsOfModule(
      checker.getSymbolAtLocation(file)!,
    );
    const symbols = aliases.map((alias) => resolveAlias(checker, alias));
    return {
      entry,
      exports: symbols.map((symbol, i) => describe(symbol, aliases[i].name))
        .sort(byName),
      helpers: findHelpers(checker, symbols)
        .map((symbol) => describe(symbol, symbol.name)).sort(byName),
    };
  });
}
