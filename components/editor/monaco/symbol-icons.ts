import type { SymbolKind } from '../../../workers/engine';

/** Monaco's name for each kind of symbol, in the outline and in completion alike. */
export const SYMBOL_ICONS = {
  program: 'Module',
  routine: 'Function',
  section: 'Method',
  label: 'Method',
  record: 'Struct',
  field: 'Field',
  condition: 'EnumMember',
  constant: 'Constant',
  file: 'File',
  macro: 'Function',
  class: 'Class',
  parameter: 'Variable',
} as const satisfies Record<SymbolKind, string>;
