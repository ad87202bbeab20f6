// Reads the public names of the built package, in the form of a release's names.json:
// `{ 'ngc-omnibox': { NgcOmnibox: ['selector ngc-omnibox', 'input source', …] } }`.
import { existsSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const { name: packageName, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const declarationFiles = Object.values(exports).flatMap(({ types }) => types ?? []);

/** The built declarations and the released programs, so that both share their symbols. */
export const program = ts.createProgram(
  [...declarationFiles, ...ts.sys.readDirectory('checks/released', ['.ts'])],
  { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, types: [] },
);
const checker = program.getTypeChecker();

/** Only Angular calls these methods, so a class may gain or lose them. */
const ANGULAR_HOOK = /^ng(On[A-Z]|After[A-Z]|DoCheck$|TemplateContextGuard$)/;

export function readNames() {
  const names = {};
  for (const [subpath, target] of Object.entries(exports)) {
    const entry = packageName + subpath.slice(1);
    if (!existsSync(target.types ?? target.default ?? target)) continue;
    if (target.types) names[entry] = namesOfModule(entry);
    else if (target.style) names[entry] = namesOfStylesheet(target.style);
    else names[entry] = {};
  }
  return names;
}

/** The public exports of an entry point, as a map from name to symbol. */
export function exportsOf(entry) {
  const { types } = exports[entry.replace(packageName, '.')];
  const module = checker.getSymbolAtLocation(program.getSourceFile(types));
  const symbols = checker.getExportsOfModule(module).filter(({ name }) => !name.startsWith('ɵ'));
  return new Map(symbols.map((symbol) => [symbol.name, withoutAlias(symbol)]));
}

export function withoutAlias(symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The public members of a class or type, inherited ones included, as a map from name to symbol. */
export function membersOf(symbol) {
  const members = new Map();
  const add = (kind, type) => {
    // The members of a conditional type depend on its arguments, so only a program can pin them.
    if (type.flags & ts.TypeFlags.Conditional) return;
    for (const member of type.getProperties().filter(isPromised)) {
      members.set(`${kind} ${checker.symbolToString(member)}`, member);
    }
  };
  if (symbol.flags & ts.SymbolFlags.Type) add('member', checker.getDeclaredTypeOfSymbol(symbol));
  if (symbol.flags & ts.SymbolFlags.Class) add('static', checker.getTypeOfSymbol(symbol));
  return members;
}

function isPromised({ name, declarations: [declaration] = [] }) {
  if (!declaration || declaration.getSourceFile().fileName.includes('node_modules/')) return false;
  if (name.startsWith('ɵ') || name.startsWith('#') || ANGULAR_HOOK.test(name)) return false;
  const modifiers = ts.getCombinedModifierFlags(declaration);
  return !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

function namesOfModule(entry) {
  const exported = [...exportsOf(entry)];
  const names = {};
  for (const [name, symbol] of exported) {
    const type = checker.getTypeOfSymbol(symbol);
    // A directive that leaves NGC_OMNIBOX stops working without a compile error.
    const elements = checker.isTupleType(type) ? checker.getTypeArguments(type) : [];
    const pieces = exported.filter(([, piece]) => elements.some((each) => each.symbol === piece));
    const all = [
      ...pieces.map(([piece]) => `piece ${piece}`),
      ...templateNames(type),
      ...membersOf(symbol).keys(),
    ];
    names[name] = [...new Set(all)].sort();
  }
  return names;
}

function namesOfStylesheet(path) {
  const rules = readFileSync(path, 'utf8').replace(/\/\*.*?\*\//gs, '');
  const hooks = rules.match(/(--|\.)ngc-omnibox-[\w-]+/g) ?? [];
  return Object.fromEntries(hooks.sort().map((hook) => [hook, []]));
}

/** The names by which a template uses a pipe, directive or component. */
function templateNames(classType) {
  const [, pipe] = definitionOf(classType, 'ɵpipe') ?? [];
  if (pipe) return [`pipe ${pipe}`];
  const [, selector] = directiveOf(classType) ?? [];
  const selectors = selector?.split(',') ?? [];
  return [...selectors.map((form) => `selector ${form.trim()}`), ...bindingNames(classType)];
}

/** A directive's bindings, with those of its base classes and its host directives. */
function bindingNames(classType) {
  const [, , exportAs, inputs, outputs, , , , hosts] = directiveOf(classType) ?? [];
  const names = (exportAs ?? []).map((name) => `exportAs ${name}`);
  for (const { alias, required } of Object.values(inputs ?? {})) {
    names.push(`input ${alias}`);
    if (required) names.push(`required input ${alias}`);
  }
  for (const alias of Object.values(outputs ?? {})) names.push(`output ${alias}`);
  for (const host of hosts ?? []) names.push(...exposedNames(host));
  for (const base of classType.getProperty('prototype') ? basesOf(classType.symbol) : []) {
    names.push(...bindingNames(checker.getTypeOfSymbol(base.symbol)));
  }
  return names;
}

function basesOf(symbol) {
  return checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
}

/** A host directive's bindings count only where the host lists them, under the listed alias. */
function exposedNames({ directive, inputs, outputs }) {
  return bindingNames(directive).flatMap((binding) => {
    const { kind, name } = splitName(binding);
    if (kind === 'exportAs') return binding;
    const aliases = kind === 'output' ? outputs : inputs;
    return aliases[name] ? `${kind} ${aliases[name]}` : [];
  });
}

/** Splits `required input source` into the kind `required input` and the name `source`. */
export function splitName(recorded) {
  return recorded.match(/^(?<kind>(required )?\w+) (?<name>.*)$/).groups;
}

function directiveOf(classType) {
  return definitionOf(classType, 'ɵcmp') ?? definitionOf(classType, 'ɵdir');
}

/** Angular's compiler publishes a class's metadata as the type arguments of a static member. */
function definitionOf(classType, member) {
  const typeArguments = classType.getProperty(member)?.valueDeclaration.type.typeArguments;
  return typeArguments?.map(toData);
}

function toData(node) {
  if (ts.isTypeQueryNode(node)) return checker.getTypeFromTypeNode(node);
  if (ts.isTupleTypeNode(node)) return node.elements.map(toData);
  if (ts.isTypeLiteralNode(node)) {
    return Object.fromEntries(node.members.map(({ name, type }) => [name.text, toData(type)]));
  }
  if (!ts.isLiteralTypeNode(node)) return undefined;
  if (ts.isStringLiteral(node.literal)) return node.literal.text;
  return node.literal.kind === ts.SyntaxKind.TrueKeyword;
}
