// The type checker, for the questions that bindings cannot answer. Nothing is loaded until one is asked.
import { createRequire } from "node:module"
import type * as TsMorph from "ts-morph"
import type { Packages } from "../discover/packages.js"
import { type Node, rangeOf } from "../parse/nodes.js"
import { moduleOf } from "../resolve/module.js"
import type { Nature } from "./nature.js"

/** Only files like these can raise a question, so only they are roots of the program. */
const MAY_ASK =
  /\.(annotations|pick|omit)\(|\b(left|right|disableValidation)\b|["'](Left|Right|ParseError)["']|ParseError:|yield\*/

const DECLARED_IN: ReadonlyArray<readonly [RegExp, RegExp, Nature]> = [
  [/^(Left|Right)$/, /\/Either(\.d)?\.ts$/, "either"],
  [/^(Failure|Success)$/, /\/Result(\.d)?\.ts$/, "either"],
  [/^(Some|None)$/, /\/Option(\.d)?\.ts$/, "option"],
  [/^(ParseError|SchemaError)$/, /\/(ParseResult|Schema)(\.d)?\.ts$/, "schema error"]
]

function natureOfType(type: TsMorph.Type): Nature | undefined {
  if (type.isAny() || type.isUnknown() || type.isNever()) return undefined
  const apparent = type.getNonNullableType().getApparentType()
  if (apparent.isAny()) return undefined
  if (apparent.getProperty("ast") && (apparent.getProperty("Encoded") ?? apparent.getProperty("_TypeToken")))
    return "schema"
  for (const member of apparent.isUnion() ? apparent.getUnionTypes() : [apparent]) {
    const symbol = member.getSymbol()
    const file = symbol?.getDeclarations()[0]?.getSourceFile().getFilePath() ?? ""
    const known = DECLARED_IN.find(
      ([name, home]) => name.test(symbol?.getName() ?? "") && home.test(file) && /effect[^/]*\/(dist|src)\//.test(file)
    )
    if (known) return known[2]
  }
  // A class or interface whose base did not resolve could be anything.
  const isBroken = (declaration: TsMorph.Node): boolean =>
    "getHeritageClauses" in declaration &&
    (declaration as TsMorph.ClassDeclaration)
      .getHeritageClauses()
      .some((clause) => clause.getTypeNodes().some((base) => base.getType().isAny()))
  return apparent.getSymbol()?.getDeclarations().some(isBroken) ? undefined : "other"
}

export function createChecker(
  texts: ReadonlyMap<string, string>,
  packages: Packages
): (node: Node) => Nature | undefined {
  const projects = new Map<string | undefined, TsMorph.Project>()

  function open(tsconfig: string | undefined): TsMorph.Project {
    const { Project, ts } = createRequire(import.meta.url)("ts-morph") as typeof TsMorph
    const defaults = {
      strict: true,
      target: ts.ScriptTarget.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      module: ts.ModuleKind.ESNext
    }
    const project = new Project({
      ...(tsconfig === undefined ? {} : { tsConfigFilePath: tsconfig, skipAddingFilesFromTsConfig: true }),
      compilerOptions: { ...(tsconfig === undefined ? defaults : {}), allowJs: true, types: [] }
    })
    for (const [file, text] of texts) {
      if (MAY_ASK.test(text) && /\.[cm]?[jt]sx?$/.test(file) && packages.tsconfigOf(file)?.path === tsconfig)
        project.createSourceFile(file, text, { overwrite: true })
    }
    return project
  }

  return (node) => {
    const { file, text } = moduleOf(node)
    const tsconfig = packages.tsconfigOf(file)?.path
    const project = projects.get(tsconfig) ?? open(tsconfig)
    projects.set(tsconfig, project)
    const { start, end } = rangeOf(node)
    // ts-morph leaves out a byte-order mark.
    const shift = text.startsWith("\uFEFF") ? 1 : 0
    const found = project.getSourceFile(file)?.getDescendantAtStartWithWidth(start - shift, end - start)
    return found && natureOfType(found.getType())
  }
}
