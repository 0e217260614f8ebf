// chevrotain imports names from `lodash-es`, in Node itself.
import { createToken, CstParser, generateCstDts, Lexer } from "chevrotain";

const Digits = createToken({ name: "Digits", pattern: /\d+/ });
const Plus = createToken({ name: "Plus", pattern: "+" });
const Space = createToken({
  name: "Space",
  pattern: / /,
  group: Lexer.SKIPPED,
});
const tokens = [Space, Digits, Plus];

class Sums extends CstParser {
  constructor() {
    super(tokens, { recoveryEnabled: true });
    this.RULE("sum", () => {
      this.AT_LEAST_ONE_SEP({ SEP: Plus, DEF: () => this.CONSUME(Digits) });
    });
    this.performSelfAnalysis();
  }
}

const parser = new Sums();
for (const text of ["1 + 22 + 3", "1 + + ?"]) {
  const lexed = new Lexer(tokens).tokenize(text);
  parser.input = lexed.tokens;
  const digits = parser.sum().children.Digits.map(({ image }) => image);
  const errors = [...lexed.errors, ...parser.errors];
  console.log(digits, errors.map(({ message }) => message));
}
console.log(generateCstDts(parser.getGAstProductions()));
