// A source file as plain JavaScript, with its imports and exports laid out.
import fs from "node:fs"
import { SourceMap, type SourceMapPayload } from "node:module"
import path from "node:path"
import { parse } from "@babel/parser"
import * as t from "@babel/types"
import { transformSync, type Loader, type TransformFailure, type TransformResult } from "esbuild"
import { isInstalled } from "../../discover/paths.js"
import { decode } from "../../parse/encoding.js"
import { Unavailable, describeError } from "../common/errors.js"
import { tsconfigOf } from "./tsconfig.js"

/** `name` is "*" for the whole namespace. */
export interface Imported {
  readonly from: string
  readonly name: string
}

export interface ParsedModule {
  readonly code: string
  readonly commonJs: boolean
  /** By local name. */
  readonly imports: ReadonlyMap<string, Imported>
  /** By exported name: a local name, or what is passed on from another module. */
  readonly exports: ReadonlyMap<string, string | Imported>
  /** The modules of `export * from`. */
  readonly stars: ReadonlyArray<string>
  /** The top-level statements, without `export`. Of the imports, only those made for their side effects. */
  readonly statements: ReadonlyArray<t.Statement | t.Expression>
}

const defaultLocal = "__default"
export const importMetaLocal = "__importMeta"

export function parseModule(file: string): ParsedModule {
  const { code } = stripTypes(file)
  const { body } = parse(code, { sourceType: "module", errorRecovery: true, attachComment: false }).program
  const imports = new Map<string, Imported>()
  const exports = new Map<string, string | Imported>()
  const stars: Array<string> = []
  const statements: Array<t.Statement | t.Expression> = []
  for (const node of body) {
    if (t.isImportDeclaration(node) && node.specifiers.length > 0) {
      for (const item of node.specifiers) imports.set(item.local.name, { from: node.source.value, name: takes(item) })
    } else if (t.isExportAllDeclaration(node)) {
      stars.push(node.source.value)
    } else if (t.isExportDefaultDeclaration(node)) {
      const declaration = node.declaration as t.Statement | t.Expression
      exports.set("default", declaredNames(declaration)[0] ?? defaultLocal)
      statements.push(declaration)
    } else if (t.isExportNamedDeclaration(node)) {
      for (const item of node.specifiers) {
        exports.set(nameOf(item.exported), node.source ? { from: node.source.value, name: takes(item) } : takes(item))
      }
      if (!node.declaration) continue
      for (const name of declaredNames(node.declaration)) exports.set(name, name)
      statements.push(node.declaration)
    } else {
      statements.push(node)
    }
  }
  for (const [name, local] of exports) exports.set(name, (typeof local === "string" && imports.get(local)) || local)
  const commonJs = !body.some((node) => t.isImportOrExportDeclaration(node)) && /\bexports\b/.test(code)
  return { code, commonJs, imports, exports, stars, statements }
}

/** The names that a top-level statement binds. A bare expression is a default export. */
export function declaredNames(node: t.Statement | t.Expression): Array<string> {
  if (t.isVariableDeclaration(node)) return Object.keys(t.getBindingIdentifiers(node))
  if (t.isFunctionDeclaration(node) || t.isClassDeclaration(node)) return [node.id?.name ?? defaultLocal]
  return t.isExpression(node) ? [defaultLocal] : []
}

/** The top-level bindings that a statement assigns to, or to a member of. */
export function filledBy(node: t.Node): Array<string> {
  if (!t.isExpressionStatement(node)) return []
  const names: Array<string> = []
  t.traverseFast(node, (inner) => {
    let target: t.Node | undefined = t.isAssignmentExpression(inner) ? inner.left : undefined
    while (t.isMemberExpression(target)) target = target.object
    if (t.isIdentifier(target)) names.push(target.name)
    return t.isFunction(inner) ? t.traverseFast.skip : undefined
  })
  return names
}

/** Leads from a node of the parsed module to its line in the file. */
export function lineFinder(file: string): (node: t.Node) => number {
  const map = new SourceMap(JSON.parse(stripTypes(file, true).map) as SourceMapPayload)
  return ({ loc }) => {
    const entry = map.findEntry((loc?.start.line ?? 1) - 1, loc?.start.column ?? 0)
    return "originalLine" in entry ? entry.originalLine + 1 : 1
  }
}

const nameOf = (node: t.Identifier | t.StringLiteral): string => (t.isIdentifier(node) ? node.name : node.value)

function takes(specifier: t.ModuleSpecifier): string {
  if (t.isImportSpecifier(specifier)) return nameOf(specifier.imported)
  if (t.isExportSpecifier(specifier)) return nameOf(specifier.local)
  return t.isImportDefaultSpecifier(specifier) ? "default" : "*"
}

function stripTypes(file: string, sourcemap = false): TransformResult {
  try {
    const options = isInstalled(file) ? undefined : tsconfigOf(file)?.config.compilerOptions
    const { experimentalDecorators, useDefineForClassFields, target } = options ?? {}
    const extension = path.extname(file)
    const loader: Loader = extension === ".tsx" ? "tsx" : extension.endsWith("ts") ? "ts" : "jsx"
    return transformSync(decode(fs.readFileSync(file)).text, {
      loader,
      sourcemap,
      jsx: "automatic",
      target: `node${process.versions.node}`,
      define: { "import.meta": importMetaLocal },
      supported: { "dynamic-import": false, using: false },
      tsconfigRaw: JSON.stringify({ compilerOptions: { experimentalDecorators, useDefineForClassFields, target } })
    })
  } catch (error) {
    const first = (error as Partial<TransformFailure>).errors?.[0]
    throw new Unavailable(first ? `syntax error on line ${first.location?.line}: ${first.text}` : describeError(error))
  }
}
