// The type checker, for the questions that bindings cannot answer. Nothing is loaded until one is asked.
import { isBuiltin } from "node:module"
import type { ts } from "ts-morph"
import load from "../dependencies.cjs"
import type { Packages } from "../discover/packages.js"
import { isCall, type Node, ownerOf, rangeOf } from "../parse/nodes.js"
import { targetOf } from "../resolve/bindings.js"
import type { Locator } from "../resolve/locate.js"
import { moduleOf } from "../resolve/module.js"
import { originOf } from "../resolve/origin.js"
import type { Nature } from "./nature.js"
import { createPrograms, type ProgramFactory } from "./program.js"

/** Files like these raise most questions, so they share a program. Any other gets one when it asks. */
const LIKELY_TO_ASK =
  /\.(annotations|pick|omit)\(|\.(left|right)\b|\bdisableValidation\b|["'](Left|Right|ParseError)["']/
/** Until so many files have asked, each gets a program of just what it imports. */
const FEW_FILES = 3
const MOST_STEPS = 50

const DECLARED_IN: ReadonlyArray<readonly [RegExp, RegExp, Nature]> = [
  [/^(Left|Right)$/, /\/Either(\.d)?\.ts$/, "either"],
  [/^(Failure|Success)$/, /\/Result(\.d)?\.ts$/, "either"],
  [/^(Some|None)$/, /\/Option(\.d)?\.ts$/, "option"],
  [/^(ParseError|SchemaError)$/, /\/(ParseResult|Schema)(\.d)?\.ts$/, "schema error"]
]

function natureOfType(checker: ts.TypeChecker, type: ts.Type): Nature | undefined {
  const { TypeFlags, isClassLike, isInterfaceDeclaration } = load.tsMorph().ts
  const saysNothing = ({ flags }: ts.Type): boolean =>
    (flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never)) !== 0
  if (saysNothing(type)) return undefined
  const apparent = checker.getApparentType(type.getNonNullableType())
  if (apparent.flags & TypeFlags.Any) return undefined
  if (apparent.getProperty("ast") && (apparent.getProperty("Encoded") ?? apparent.getProperty("_TypeToken")))
    return "schema"
  if (apparent.getCallSignatures().some((signature) => checker.getTypePredicateOfSignature(signature))) return "guard"
  for (const member of apparent.isUnion() ? apparent.types : [apparent]) {
    const symbol = member.getSymbol()
    const file = symbol?.declarations?.[0]?.getSourceFile().fileName ?? ""
    const known = DECLARED_IN.find(
      ([name, home]) => name.test(symbol?.name ?? "") && home.test(file) && /effect[^/]*\/(dist|src)\//.test(file)
    )
    if (known) return known[2]
  }
  // A class or interface whose base did not resolve could be anything.
  const isBroken = (declaration: ts.Node): boolean =>
    (isClassLike(declaration) || isInterfaceDeclaration(declaration)) &&
    (declaration.heritageClauses ?? []).some(({ types }) =>
      types.some((base) => checker.getTypeAtLocation(base).flags & TypeFlags.Any)
    )
  return apparent.getSymbol()?.declarations?.some(isBroken) ? undefined : "other"
}

/** The innermost node with just this range. */
function nodeAt(node: ts.Node, source: ts.SourceFile, start: number, end: number): ts.Node | undefined {
  const inner = node.forEachChild((child) =>
    child.pos <= start && end <= child.end ? nodeAt(child, source, start, end) : undefined
  )
  return inner ?? (node.end === end && node.getStart(source) === start ? node : undefined)
}

export function createChecker(
  texts: ReadonlyMap<string, string>,
  packages: Packages,
  locate: Locator
): (node: Node) => Nature | undefined {
  /** The compiler would say `any` of a value from a package that is not installed, after seconds. */
  function comesFromNowhere(start: Node): boolean {
    let node: Node | undefined = start
    for (let steps = 0; node && steps < MOST_STEPS; steps++) {
      const target = targetOf(node)
      if (target?.kind === "external") {
        const { file } = moduleOf(node)
        const names = [target.package, `@types/${target.package.replace(/^@(.*)\//, "$1__")}`]
        return !isBuiltin(target.package) && !names.some((name) => packages.installed(file, name))
      }
      const origin = originOf(node)
      if (origin?.widenedTo) return false
      node = origin?.node ?? (isCall(node) ? node.callee : ownerOf(node))
    }
    return false
  }

  let createProgram: ProgramFactory | undefined
  let current: { readonly tsconfig: string | undefined; readonly program: ts.Program } | undefined
  let programCount = 0

  /** Only the latest is kept: files ask in the order of their paths, and a checker is large. */
  function programFor(file: string): ts.Program {
    const tsconfig = packages.tsconfigOf(file)?.path
    if (current && current.tsconfig === tsconfig && current.program.getSourceFile(file)) return current.program
    const isPeer = (other: string, text: string): boolean =>
      packages.tsconfigOf(other)?.path === tsconfig && LIKELY_TO_ASK.test(text)
    const peers =
      ++programCount > FEW_FILES ? [...texts].flatMap(([other, text]) => (isPeer(other, text) ? other : [])) : []
    createProgram ??= createPrograms(texts, locate)
    current = { tsconfig, program: createProgram(tsconfig, [file, ...peers]) }
    return current.program
  }

  return (node) => {
    if (comesFromNowhere(node)) return undefined
    const { file } = moduleOf(node)
    const program = programFor(file)
    const checker = program.getTypeChecker()
    const source = program.getSourceFile(file)
    const { start, end } = rangeOf(node)
    const found = source && nodeAt(source, source, start, end)
    return found && natureOfType(checker, checker.getTypeAtLocation(found))
  }
}
