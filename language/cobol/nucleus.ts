// The part of the language that every program has.
import { userFunctionCall } from './calls/user-function';
import { checkMessages } from './check/messages';
import { clauseConstructs } from './data/clauses';
import { dataEntry } from './data/entry-formats';
import { dataMessages } from './data/messages';
import { coreRegisters } from './data/registers';
import { configurationConstructs, configurationSection } from './divisions/configuration';
import { identificationConstructs } from './divisions/identification';
import { procedureHeader } from './divisions/procedure-header';
import { reportIdleParagraphs } from './divisions/procedures';
import { storageSections } from './divisions/sections';
import type { Feature } from './feature';
import { runtimeMessages } from './runtime/messages';
import { nucleusStatements } from './statements';
import { roundingModes } from './statements/rounding-mode';
import { generalConstructs } from './syntax/general-formats';
import { syntaxMessages } from './syntax/messages';

export const nucleus: Feature = {
  statements: nucleusStatements,
  sections: [configurationSection, ...storageSections],
  registers: coreRegisters,
  functionCall: userFunctionCall,
  constructs: [
    ...identificationConstructs,
    ...configurationConstructs,
    dataEntry,
    ...clauseConstructs,
    procedureHeader,
    ...generalConstructs,
    roundingModes,
  ],
  afterProcedures: reportIdleParagraphs,
  messages: [syntaxMessages, dataMessages, checkMessages, runtimeMessages],
};
