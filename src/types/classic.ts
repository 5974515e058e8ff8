// TypeScript's own JavaScript compiler, as ts-morph ships it, for where the native one cannot run.
import type { ts } from "ts-morph"
import type { Packages } from "../discover/packages.js"
import type { Range } from "../parse/nodes.js"
import type { Type } from "../resolve/checker.js"
import type { Locator } from "../resolve/locate.js"
import load from "../support/dependencies.cjs"
import { type Compiler, kindOf, nodeAt } from "./compiler.js"
import { createPrograms, type ProgramFactory } from "./programs.js"

/** Until so many files have asked, each gets a program of just what it imports. */
const FEW_FILES = 3

function describe(checker: ts.TypeChecker, type: ts.Type): Type {
  const { TypeFlags, ObjectFlags, isClassLike, isInterfaceDeclaration } = load.tsMorph().ts
  const of = (other: ts.Type): Type => describe(checker, other)
  const extendsUnknown = (declaration: ts.Node): boolean =>
    (isClassLike(declaration) || isInterfaceDeclaration(declaration)) &&
    (declaration.heritageClauses ?? []).some(({ types }) =>
      types.some((base) => checker.getTypeAtLocation(base).flags & TypeFlags.Any)
    )
  const self: Type = {
    kind: kindOf(type.flags, TypeFlags),
    named() {
      const own = type.getSymbol()
      const symbol = own && !own.name.startsWith("__") ? own : type.aliasSymbol
      return symbol && { name: symbol.name, file: symbol.declarations?.[0]?.getSourceFile().fileName ?? "" }
    },
    members: () => (type.isUnion() ? type.types.map(of) : [self]),
    parts: () => (type.isIntersection() ? type.types.map(of) : [self]),
    apparent: () => of(checker.getApparentType(type.getNonNullableType())),
    has: (name) => type.getProperty(name) !== undefined,
    property(name) {
      const symbol = type.getProperty(name)
      return symbol && of(checker.getTypeOfSymbol(symbol))
    },
    keys: () => type.getProperties().map(({ name }) => name),
    typeArguments: () =>
      (type.flags & TypeFlags.Object && (type as ts.ObjectType).objectFlags & ObjectFlags.Reference
        ? checker.getTypeArguments(type as ts.TypeReference)
        : (type.aliasTypeArguments ?? [])
      ).map(of),
    signatures: () =>
      type.getCallSignatures().map((signature) => ({
        parameters: () => signature.parameters.map((symbol) => of(checker.getTypeOfSymbol(symbol))),
        result: () => of(signature.getReturnType()),
        isGuard: () => checker.getTypePredicateOfSignature(signature) !== undefined
      })),
    literal: () => (type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined),
    hasUnknownBase: () => type.getSymbol()?.declarations?.some(extendsUnknown) === true,
    text: () => checker.typeToString(type)
  }
  return self
}

export function classicCompiler(texts: ReadonlyMap<string, string>, packages: Packages, locate: Locator): Compiler {
  let createProgram: ProgramFactory | undefined
  let current: { readonly tsconfig: string | undefined; readonly program: ts.Program } | undefined
  let programCount = 0

  /** Only the latest is kept: files ask in the order of their paths, and a checker is large. */
  function programFor(file: string): ts.Program {
    const tsconfig = packages.tsconfigOf(file)?.path
    if (current && current.tsconfig === tsconfig && current.program.getSourceFile(file)) return current.program
    const isPeer = (other: string): boolean => packages.tsconfigOf(other)?.path === tsconfig
    const peers = ++programCount > FEW_FILES ? [...texts.keys()].filter(isPeer) : []
    createProgram ??= createPrograms(texts, locate)
    current = { tsconfig, program: createProgram(tsconfig, [file, ...peers]) }
    return current.program
  }

  function ask(
    file: string,
    range: Range,
    question: (checker: ts.TypeChecker, node: ts.Node) => ts.Type | undefined
  ): Type | undefined {
    const program = programFor(file)
    const checker = program.getTypeChecker()
    const source = program.getSourceFile(file)
    const node = source && nodeAt<ts.Node>(source, range)
    const type = node && question(checker, node)
    return type && describe(checker, type)
  }

  return {
    typesAt: (file, ranges) =>
      ranges.map((range) => ask(file, range, (checker, node) => checker.getTypeAtLocation(node))),
    expectedAt: (file, range) => ask(file, range, (checker, node) => checker.getContextualType(node as ts.Expression))
  }
}
