import { appendTo } from '../check/symbols';
import type { StatementKind } from '../syntax/statement';
import { acceptStatement } from './accept';
import { assignment } from './assignment';
import { beginStatement } from './begin';
import { callInternalStatement } from './call';
import { caseStatement } from './case';
import { clearStatement } from './clear';
import { closeStatement } from './close';
import { dataStatement } from './data';
import { deleteStatement } from './delete';
import { displayStatement } from './display';
import { doStatement } from './do';
import { exitStatement } from './exit';
import { exitloopStatement } from './exitloop';
import { exittryStatement } from './exittry';
import { findStatement } from './find';
import { flushStatement } from './flush';
import { forStatement } from './for';
import { foreachStatement } from './foreach';
import { formsStatement } from './forms';
import { freturnStatement } from './freturn';
import { getsStatement } from './gets';
import { gotoStatement } from './goto';
import { ifStatement } from './if';
import { incrStatement } from './incr';
import { initStatement } from './init';
import { invocation } from './invocation';
import { mergeStatement } from './merge';
import { mreturnStatement } from './mreturn';
import { nextloopStatement } from './nextloop';
import { nopStatement } from './nop';
import { offerrorStatement } from './offerror';
import { onerrorStatement } from './onerror';
import { openStatement } from './open';
import { purgeStatement } from './purge';
import { readStatement } from './read';
import { readsStatement } from './reads';
import { repeatStatement } from './repeat';
import { returnStatement } from './return';
import { setStatement } from './set';
import { sleepStatement } from './sleep';
import { sortStatement } from './sort';
import { stopStatement } from './stop';
import { storeStatement } from './store';
import { throwStatement } from './throw';
import { tryStatement } from './try';
import { unlockStatement } from './unlock';
import { upcaseStatement } from './upcase';
import { usingStatement } from './using';
import { whileStatement } from './while';
import { writeStatement } from './write';
import { writesStatement } from './writes';
import { xcallStatement } from './xcall';
import { xreturnStatement } from './xreturn';

export const statementKinds: readonly StatementKind[] = [
  acceptStatement,
  assignment,
  beginStatement,
  callInternalStatement,
  caseStatement,
  clearStatement,
  closeStatement,
  dataStatement,
  deleteStatement,
  displayStatement,
  doStatement,
  exitStatement,
  exitloopStatement,
  exittryStatement,
  findStatement,
  flushStatement,
  forStatement,
  foreachStatement,
  formsStatement,
  freturnStatement,
  getsStatement,
  gotoStatement,
  ifStatement,
  incrStatement,
  initStatement,
  invocation,
  mergeStatement,
  mreturnStatement,
  nextloopStatement,
  nopStatement,
  offerrorStatement,
  onerrorStatement,
  openStatement,
  purgeStatement,
  readStatement,
  readsStatement,
  repeatStatement,
  returnStatement,
  setStatement,
  sleepStatement,
  sortStatement,
  stopStatement,
  storeStatement,
  throwStatement,
  tryStatement,
  unlockStatement,
  upcaseStatement,
  usingStatement,
  whileStatement,
  writeStatement,
  writesStatement,
  xcallStatement,
  xreturnStatement,
];

let byKeyword: Map<string, StatementKind[]> | undefined;

export function statementsByKeyword(): ReadonlyMap<string, readonly StatementKind[]> {
  if (byKeyword) return byKeyword;
  byKeyword = new Map();
  for (const kind of statementKinds) for (const keyword of kind.keywords) appendTo(byKeyword, keyword, kind);
  return byKeyword;
}
