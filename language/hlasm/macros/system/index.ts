import type { SuppliedMacro } from '../supplied-macro';
import { assistFileMacros } from './assist-files';
import { controlBlockMacros } from './control-blocks';
import { diagnosisMacros } from './diagnosis';
import { fileMacros } from './files';
import { innerMacros } from './inner';
import { linkageMacros } from './linkage';
import { moduleMacros } from './modules';
import { operatorMacros } from './operator';
import { storageMacros } from './storage';

export const systemMacros: readonly SuppliedMacro[] = [
  ...linkageMacros,
  ...operatorMacros,
  ...storageMacros,
  ...moduleMacros,
  ...controlBlockMacros,
  ...fileMacros,
  ...assistFileMacros,
  ...diagnosisMacros,
  ...innerMacros,
];
