// Tells whether the programs in checks/released/ use a name. Comments and imports do not count.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { exportsOf, membersOf, program, splitName, withoutAlias } from './names.mjs';

const checker = program.getTypeChecker();
const filesOf = (...extensions) => ts.sys.readDirectory('checks/released', extensions);

const markup = filesOf('.html', '.css')
  .map((path) => readFileSync(path, 'utf8').replace(/<!--.*?-->|\/\*.*?\*\//gs, ''))
  .join('\n');
const tags = markup.match(/<[\w-]+("[^"]*"|[^">])*>/g) ?? [];

// Declarations are compared, not words, because many types have a member such as `text`.
const usedDeclarations = new Set();
for (const path of filesOf('.ts')) collectDeclarations(program.getSourceFile(resolve(path)));

function collectDeclarations(node) {
  if (ts.isImportDeclaration(node)) return;
  for (const symbol of symbolsAt(node).filter(Boolean)) {
    withoutAlias(symbol).declarations?.forEach((each) => usedDeclarations.add(each));
  }
  ts.forEachChild(node, collectDeclarations);
}

function symbolsAt(node) {
  if (ts.isIdentifier(node)) return [checker.getSymbolAtLocation(node)];
  if (!ts.isObjectLiteralExpression(node)) return [];
  const expected = checker.getContextualType(node)?.getNonNullableType().getProperties() ?? [];
  const given = checker.getTypeAtLocation(node).getProperties();
  return expected.filter(({ escapedName }) => given.some((g) => g.escapedName === escapedName));
}

function isSymbolUsed(symbol) {
  return symbol.declarations.some((declaration) => usedDeclarations.has(declaration));
}

function isInMarkup(pattern) {
  return new RegExp(`${pattern}(?![\\w-])`).test(markup);
}

/** Matches the selectors `tag`, `[attribute]` and `tag[attribute]`. */
function isSelectorUsed(selector) {
  const [element, attribute] = selector.split(/[[\]]/);
  return tags.some((tag) => {
    const words = tag.replace(/"[^"]*"/g, '').match(/[\w-]+/g);
    const hasElement = !element || words[0] === element;
    const hasAttribute = !attribute || words.includes(attribute, 1);
    return hasElement && hasAttribute;
  });
}

export function isExportUsed(entry, exported) {
  if (entry.endsWith('.css')) return isInMarkup(exported.replace('.', '\\.'));
  return isSymbolUsed(exportsOf(entry).get(exported));
}

export function isNameUsed(entry, exported, recorded) {
  const { kind, name } = splitName(recorded);
  switch (kind) {
    case 'piece':
      return isExportUsed(entry, name);
    case 'selector':
      return isSelectorUsed(name);
    case 'exportAs':
      return isInMarkup(`#\\w+="${name}`);
    case 'pipe':
      return isInMarkup(`\\|\\s*${name}`);
    case 'input':
      return markup.includes(`[${name}]=`);
    case 'output':
      return markup.includes(`(${name})=`);
    default:
      return isSymbolUsed(membersOf(exportsOf(entry).get(exported)).get(recorded));
  }
}
