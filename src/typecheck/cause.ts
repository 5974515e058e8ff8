// Whether a type error is Schema's doing, or belongs to the rest of the move to effect 4.
import { ts } from "ts-morph"

const schemaModule = /^(effect\/(Schema\w*|ParseResult|JSONSchema|Pretty|Arbitrary)|@effect\/schema(\/.*)?)$/
const schemaExport = /^(Schema\w*|ParseResult|JSONSchema|Pretty|Arbitrary)$/
const schemaError = /\b(SchemaError|ParseError|ParseIssue)\b/
const schemaMarker = "~effect/Schema/Schema"
/** How many variables a value is followed back through, as in `const result = decode(input); result.left`. */
const mostHops = 3

export function isCausedBySchema(
  checker: ts.TypeChecker,
  source: ts.SourceFile,
  position: number,
  message: string
): boolean {
  if (schemaError.test(message)) return true
  const token = tokenAt(source, position)
  if (ts.isStringLiteral(token) && schemaModule.test(token.text)) return true
  if (comesFromSchema(checker, token, mostHops)) return true
  if (isMissingFromAnotherModule(checker, token)) return false
  // Anything else inside a call to Schema counts, its callbacks too.
  for (let node = token.parent; node; node = node.parent) {
    const inner = headOf(node)
    if (inner && comesFromSchema(checker, inner, mostHops)) return true
  }
  return false
}

/** `Effect.catchAll`: a member that v4 dropped from one of its other modules. */
function isMissingFromAnotherModule(checker: ts.TypeChecker, token: ts.Node): boolean {
  const access = token.parent
  if (!access || !ts.isPropertyAccessExpression(access) || access.name !== token) return false
  const owner = checker.getTypeAtLocation(access.expression)
  const isModule = ((owner.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ValueModule) !== 0
  return isModule && !owner.getProperty(access.name.text) && !comesFromSchema(checker, access.expression, mostHops)
}

function tokenAt(node: ts.Node, position: number): ts.Node {
  const child = node.forEachChild((one) => (one.getStart() <= position && position < one.end ? one : undefined))
  return child ? tokenAt(child, position) : node
}

/** What is called, read from or applied. */
function headOf(node: ts.Node): ts.Node | undefined {
  if (ts.isQualifiedName(node)) return node.left
  if (ts.isTypeReferenceNode(node)) return node.typeName
  if (ts.isTypeQueryNode(node)) return node.exprName
  const wrappers = [
    ts.isCallExpression,
    ts.isNewExpression,
    ts.isPropertyAccessExpression,
    ts.isElementAccessExpression,
    ts.isExpressionWithTypeArguments,
    ts.isParenthesizedExpression,
    ts.isAwaitExpression,
    ts.isYieldExpression
  ]
  return wrappers.some((is) => is(node)) ? (node as ts.CallExpression).expression : undefined
}

function comesFromSchema(checker: ts.TypeChecker, node: ts.Node, hops: number): boolean {
  if (ts.isExpression(node) && checker.getTypeAtLocation(node).getProperty(schemaMarker)) return true
  const head = headOf(node)
  if (head && comesFromSchema(checker, head, hops)) return true
  const symbol = ts.isImportOrExportSpecifier(node.parent) ? undefined : checker.getSymbolAtLocation(node)
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  // Reached through a barrel, the binding is still the module that exports `isSchema`.
  if (target && target.flags & ts.SymbolFlags.ValueModule) {
    if (checker.tryGetMemberInModuleExports("isSchema", target)) return true
  }
  return (symbol?.declarations ?? [node.parent]).some((declaration) => {
    if (isSchemaImport(declaration)) return true
    if (hops === 0 || !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))) return false
    return [declaration.type, declaration.initializer].some((part) => part && comesFromSchema(checker, part, hops - 1))
  })
}

function isSchemaImport(declaration: ts.Node): boolean {
  const statement =
    ts.findAncestor(declaration, ts.isImportDeclaration) ?? ts.findAncestor(declaration, ts.isExportDeclaration)
  const from = statement?.moduleSpecifier
  if (!from || !ts.isStringLiteral(from)) return false
  if (from.text !== "effect") return schemaModule.test(from.text)
  return (
    ts.isImportOrExportSpecifier(declaration) && schemaExport.test((declaration.propertyName ?? declaration.name).text)
  )
}
