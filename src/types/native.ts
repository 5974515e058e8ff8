// TypeScript 7's native compiler, which runs as a process of its own.
import fs from "node:fs"
import path from "node:path"
import type { TsConfigResult } from "get-tsconfig"
import type { Expression, Node } from "typescript/ast"
import type * as native from "typescript/sync"
import type { Packages } from "../discover/packages.js"
import { isScript } from "../parse/kinds.js"
import type { Range } from "../parse/nodes.js"
import { glanceAt } from "../parse/read.js"
import type { Type } from "../resolve/checker.js"
import type { Locator } from "../resolve/locate.js"
import { specifiersIn } from "../resolve/reach.js"
import load from "../support/dependencies.cjs"
import { memo, once } from "../support/memo.js"
import { type Compiler, kindOf, nodeAt } from "./compiler.js"

/** The options that decide what type an expression has. The others may be ones that this compiler has dropped. */
const KEPT_OPTIONS = [
  "strict",
  "strictNullChecks",
  "exactOptionalPropertyTypes",
  "noUncheckedIndexedAccess",
  "customConditions"
] as const

/** The compiler's paths are in lower case where the disk does not mind. */
const asSpelled = memo((file: string): string =>
  fs.existsSync(file) ? fs.realpathSync.native(file).replaceAll(path.sep, "/") : file
)

function describer(checker: native.Checker): (type: native.Type) => Type {
  const { TypeFlags } = load.typescript()
  const extendsUnknown = (declaration: Node | undefined): boolean =>
    ((declaration as { heritageClauses?: ReadonlyArray<{ types: ReadonlyArray<Node> }> })?.heritageClauses ?? []).some(
      ({ types }) => checker.getTypeAtLocation([...types]).some(({ flags }) => flags & TypeFlags.Any)
    )
  const of: (type: native.Type) => Type = memo((type) => ({
    kind: kindOf(type.flags, TypeFlags),
    named: once(() => {
      const own = type.getSymbol()
      const symbol = own && !own.name.startsWith("__") ? own : type.getAliasSymbol()
      return symbol && { name: symbol.name, file: asSpelled(symbol.declarations[0]?.path ?? "") }
    }),
    members: once(() => (type.isUnionType() ? type.getTypes() : [type]).map(of)),
    parts: once(() => (type.isIntersectionType() ? type.getTypes() : [type]).map(of)),
    apparent: once(() => of(type.getNonNullableType().getApparentType())),
    has: memo((name) => type.getProperty(name) !== undefined),
    property: memo((name) => {
      const symbol = type.getProperty(name)
      return symbol && of(checker.getTypeOfSymbol(symbol))
    }),
    keys: once(() => type.getProperties().map(({ name }) => name)),
    typeArguments: once(() =>
      (type.isTypeReference() ? checker.getTypeArguments(type) : type.getAliasTypeArguments()).map(of)
    ),
    signatures: () =>
      type.getCallSignatures().map((signature) => ({
        parameters: () => signature.getParameters().map((symbol) => of(checker.getTypeOfSymbol(symbol))),
        result: () => of(signature.getReturnType()),
        isGuard: () => checker.getTypePredicateOfSignature(signature) !== undefined
      })),
    literal: () => (type.isStringLiteralType() || type.isNumberLiteralType() ? type.value : undefined),
    hasUnknownBase: once(
      () => type.getSymbol()?.declarations.some((handle) => extendsUnknown(handle.resolve())) === true
    ),
    text: once(() => checker.typeToString(type))
  }))
  return of
}

/** A workspace package is read from its sources, as the bindings are. The compiler finds the rest itself. */
function resolutionsFrom(
  roots: ReadonlyArray<string>,
  glance: (file: string) => string,
  locate: Locator
): Array<native.ModuleResolutionEntry> {
  const entries = new Map<string, native.ModuleResolutionEntry>()
  const files = new Set(roots)
  for (const file of files) {
    const containingDirectory = path.dirname(file)
    for (const moduleName of specifiersIn(glance(file))) {
      const resolvedFileName = locate(moduleName, file)
      if (resolvedFileName === undefined || !isScript(resolvedFileName)) continue
      files.add(resolvedFileName)
      entries.set(`${containingDirectory} ${moduleName}`, {
        moduleName,
        containingDirectory,
        result: { resolvedFileName }
      })
    }
  }
  return [...entries.values()]
}

/** Throws, now or at a question, if it cannot run here. */
export function nativeCompiler(texts: ReadonlyMap<string, string>, packages: Packages, locate: Locator): Compiler {
  const { API, JsxEmit, ModuleKind, ModuleResolutionKind, ScriptTarget } = load.typescript()
  const api = new API({ cwd: packages.root })

  function optionsOf(tsconfig: TsConfigResult | undefined, file: string): native.RawCompilerOptions {
    const own = tsconfig ? { strict: false, ...tsconfig.config.compilerOptions } : { strict: true }
    return {
      ...Object.fromEntries(Object.entries(own).filter(([name]) => KEPT_OPTIONS.some((kept) => kept === name))),
      // The most lenient resolution finds whatever the project's own would.
      module: ModuleKind.Preserve,
      moduleResolution: ModuleResolutionKind.Bundler,
      target: ScriptTarget.ESNext,
      jsx: JsxEmit.Preserve,
      allowJs: true,
      types: ["node", "bun"].filter((name) => packages.installed(file, `@types/${name}`))
    }
  }

  function open(
    tsconfig: TsConfigResult | undefined,
    file: string
  ): { snapshot: native.Snapshot; project: native.Project } {
    const rootFiles = [...new Set([file, ...texts.keys()])].filter((each) => packages.tsconfigOf(each) === tsconfig)
    const compilerOptions = optionsOf(tsconfig, file)
    const entries = resolutionsFrom(rootFiles, (each) => texts.get(each) ?? glanceAt(each) ?? "", locate)
    const moduleResolver = api.createModuleResolver(compilerOptions, {
      moduleResolutions: { fallback: "resolve", entries }
    })
    const seen = new Set([...rootFiles, ...entries.map(({ result }) => result.resolvedFileName)])
    // The compiler would drop a byte-order mark, and shift every offset.
    const overlay = [...texts].flatMap(([name, text]) =>
      seen.has(name) ? [[name, text.replace(/^\uFEFF/, " ")] as const] : []
    )
    const snapshot = api.createSnapshot({
      fileSystem: load.typescriptFs().createFileSystemLayer(overlay),
      createPrograms: [{ rootFiles, compilerOptions, options: { moduleResolver } }]
    })
    return { snapshot, project: snapshot.getProjects()[0] as native.Project }
  }

  const opened = new Map<TsConfigResult | undefined, ReturnType<typeof open>>()
  const describerOf = memo(describer)

  function nodesAt(
    file: string,
    ranges: ReadonlyArray<Range>
  ): { checker: native.Checker; nodes: Array<Node | undefined> } {
    const tsconfig = packages.tsconfigOf(file)
    const own = opened.get(tsconfig) ?? open(tsconfig, file)
    opened.set(tsconfig, own)
    const { program, checker } = own.project
    const source = program.getSourceFile(file)
    return { checker, nodes: ranges.map((range) => source && nodeAt<Node>(source, range)) }
  }

  return {
    typesAt(file, ranges) {
      const { checker, nodes } = nodesAt(file, ranges)
      const types = checker.getTypeAtLocation(nodes.filter((node) => node !== undefined)).values()
      return nodes.map((node) => node && describerOf(checker)(types.next().value as native.Type))
    },
    expectedAt(file, range) {
      const {
        checker,
        nodes: [node]
      } = nodesAt(file, [range])
      const type = node && checker.getContextualType(node as Expression)
      return type && describerOf(checker)(type)
    },
    close: () => api.close()
  }
}
