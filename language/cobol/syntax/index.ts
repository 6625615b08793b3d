// What the other parts of the compiler use of the parser.
export { condition, takeRelation, type ConditionSyntax, type Relation } from './condition';
export { clausePart, openersOf, part, type CobolCursor } from './cursor';
export * from './expression';
export { reportFailure } from './failure';
export * from './identifier';
export { figurative, literal, literalWithoutAll, takeLiteral, unsignedInteger } from './literals';
export { syntaxMessages } from './messages';
export { name, newName, procedureName, qualifiedName, takeName, type Name } from './names';
export { atHeader, endEntry, readEntry, skipEntry } from './recovery';
export {
  gnuExceptionPhrases,
  phrases,
  statements,
  type PhrasesSyntax,
  type StatementSyntax,
} from './statements';
