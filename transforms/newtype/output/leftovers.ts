// Imports and private declarations that only the old brands used. With `noUnusedLocals` they would be errors.
import { ts } from "ts-morph"
import { linesOf } from "../../../src/apply/imports.js"
import { contains, type Range } from "../../../src/parse/nodes.js"
import { lineStart, nextLineStart } from "../../../src/parse/text.js"
import { hasModifier, nodesIn, spanOf } from "../compiler/syntax.js"
import { groupBy } from "../../../src/support/group.js"
import type { Fix } from "./fix.js"

type Named = ts.Node & { readonly name?: ts.Node | undefined }

/** What a statement declares, if it can go without any effect on other files. */
function removablePartsOf(statement: ts.Statement): ReadonlyArray<Named> {
  if (ts.isImportDeclaration(statement)) {
    const { name, namedBindings } = statement.importClause ?? {}
    if (name) return []
    return namedBindings ? (ts.isNamedImports(namedBindings) ? namedBindings.elements : [namedBindings]) : []
  }
  if (hasModifier(statement, ts.SyntaxKind.ExportKeyword)) return []
  if (ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement)) return [statement]
  if (ts.isClassDeclaration(statement)) return hasModifier(statement, ts.SyntaxKind.DeclareKeyword) ? [statement] : []
  const [only, ...more] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : []
  const isInert = !only?.initializer || /^Symbol(\.for)?\([^()]*\)$/.test(only.initializer.getText())
  return only && more.length === 0 && isInert ? [only] : []
}

function isMemberName(name: ts.Node): boolean {
  const { parent } = name
  if (ts.isQualifiedName(parent)) return parent.right === name
  return (
    (ts.isPropertyAccessExpression(parent) || ts.isPropertySignature(parent) || ts.isPropertyAssignment(parent)) &&
    parent.name === name
  )
}

/** Whether a part's name occurs outside it. */
function usageIn(source: ts.SourceFile): (part: Named) => boolean {
  const names = nodesIn(source)
    .filter(ts.isIdentifier)
    .filter((name) => !isMemberName(name))
  return (part) => {
    const text = part.name?.getText()
    return names.some((name) => name.text === text && !contains(spanOf(part), spanOf(name)))
  }
}

function withItsLines(text: string, statement: ts.Node): Range {
  const { start, end } = linesOf(text, spanOf(statement))
  const isBlank = (from: number): boolean => text.slice(from, nextLineStart(text, from)).trim() === ""
  const standsApart = text[end - 1] === "\n" && isBlank(end) && (start === 0 || isBlank(lineStart(text, start - 1)))
  return { start, end: standsApart ? nextLineStart(text, end) : end }
}

const wordsIn = (text: string): Map<string, ReadonlyArray<string>> => groupBy(text.match(/[\w$]+/g) ?? [], String)

/** Far cheaper than a parse. Most fixes only add to the text, and so leave nothing unused. */
function hasLostWords(before: string, after: string): boolean {
  const words = wordsIn(after)
  return [...wordsIn(before)].some(([word, { length }]) => word !== "as" && (words.get(word)?.length ?? 0) < length)
}

/** `text` is `original` as edited. One part at a time, so that neighbouring removals never overlap. */
export function leftoverIn(file: string, original: string, text: string, options: ts.CompilerOptions): Fix | undefined {
  if (!hasLostWords(original, text)) return undefined
  const parse = (each: string): ts.SourceFile => ts.createSourceFile(file, each, ts.ScriptTarget.Latest, true)
  const [before, source] = [parse(original), parse(text)]
  if (!ts.isExternalModule(source)) return undefined
  const [wasUsed, isUsed] = [usageIn(before), usageIn(source)]
  const usedBefore = new Set(
    before.statements
      .flatMap(removablePartsOf)
      .filter((part) => wasUsed(part))
      .map(({ name }) => name?.getText())
  )
  for (const statement of source.statements) {
    const parts = removablePartsOf(statement)
    const index = parts.findIndex((part) => usedBefore.has(part.name?.getText()) && !isUsed(part))
    const [previous, part, next] = [parts[index - 1], parts[index], parts[index + 1]]
    if (!part) continue
    if (next) return { file, start: part.getStart(), end: next.getStart(), code: [] }
    if (previous) return { file, start: previous.end, end: part.end, code: [] }
    // Its comment would be left to describe the next declaration.
    const isDocumented =
      !ts.isImportDeclaration(statement) &&
      /\*\/\s*$|\/\/.*\r?\n[ \t]*$/.test(source.text.slice(statement.pos, statement.getStart()))
    if (!isDocumented || options.noUnusedLocals) return { file, ...withItsLines(source.text, statement), code: [] }
  }
  return undefined
}
