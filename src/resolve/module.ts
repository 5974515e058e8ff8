import type { Comment, Program } from "@babel/types"
import { linkParents, type Node, parentOf, type Range, rangeOf } from "../parse/nodes.js"
import { parseSource } from "../parse/parse.js"
import { spansLines } from "../parse/text.js"
import type { Checker } from "./checker.js"
import type { Library } from "./library.js"

export interface GraphHost {
  readonly library: Library
  /** The files of this run as they stand, which may be ahead of the disk. */
  readonly texts: ReadonlyMap<string, string>
  /** The text of any other module. Default: the file on disk. */
  readonly read?: (file: string) => string
  /** The project file that a specifier names, if any. */
  readonly locate: (specifier: string, importer: string) => string | undefined
  /** `id` or `id#name` of packages that re-export the library's main module. */
  readonly schemaModules: ReadonlyArray<string>
  /** Files whose imports cannot lead to the library. */
  readonly passedOver?: ReadonlySet<string>
  readonly checker?: Checker | undefined
}

/** The modules around one. */
export interface Modules {
  readonly host: GraphHost
  consult(file: string): Module | undefined
}

/** One parsed file. Any of its nodes leads back here, so facts about a node need nothing but the node. */
export interface Module {
  readonly file: string
  readonly text: string
  readonly program: Program
  readonly comments: ReadonlyArray<Comment>
  readonly graph: Modules
  readonly library: Library
  /** Every identifier, by name. */
  readonly identifiers: ReadonlyMap<string, ReadonlyArray<Node>>
  /** Every import and variable declaration, at any depth, outermost first. */
  readonly declarations: ReadonlyArray<Node>
  readonly hasVar: boolean
  readonly nodeCount: number
  /** Multi-line template text, strings and JSX text, in order. Line breaks in them are data, not layout. */
  readonly literalText: ReadonlyArray<Range>
}

const modules = new WeakMap<Node, Module>()

export function createModule(file: string, text: string, graph: Modules): Module {
  const { program, comments } = parseSource(file, text)
  const identifiers = new Map<string, Array<Node>>()
  const literalText: Array<Range> = []
  const declarationsByDepth: Array<Array<Node>> = []
  let nodeCount = 0
  linkParents(program, (node, depth) => {
    nodeCount++
    switch (node.type) {
      case "Identifier":
      case "JSXIdentifier": {
        const named = identifiers.get(node.name)
        // One string per name, so that its hash is worked out once.
        if (named) node.name = (named[0] as typeof node).name
        if (named) named.push(node)
        else identifiers.set(node.name, [node])
        break
      }
      case "TemplateElement":
      case "StringLiteral":
      case "JSXText":
        if (spansLines(text, rangeOf(node))) literalText.push(rangeOf(node))
        break
      case "ImportDeclaration":
      case "TSImportEqualsDeclaration":
      case "VariableDeclaration":
        ;(declarationsByDepth[depth] ??= []).push(node)
    }
  })
  const declarations = declarationsByDepth.flat()
  literalText.sort((a, b) => a.start - b.start)
  const hasVar = declarations.some((node) => node.type === "VariableDeclaration" && node.kind === "var")
  const module = {
    file,
    text,
    program,
    comments,
    graph,
    library: graph.host.library,
    identifiers,
    declarations,
    hasVar,
    nodeCount,
    literalText
  }
  modules.set(program, module)
  return module
}

export function moduleOf(node: Node): Module {
  let root = node
  for (let parent = parentOf(root); parent; parent = parentOf(root)) root = parent
  const module = modules.get(root)
  if (!module) throw new Error(`a ${node.type} belongs to no module`)
  return module
}

export function textOf(node: Node): string {
  const { start, end } = rangeOf(node)
  return moduleOf(node).text.slice(start, end)
}

/** `compute`, run at most once per module. */
export function perModule<Answer extends object>(compute: (module: Module) => Answer): (module: Module) => Answer {
  const known = new WeakMap<Module, Answer>()
  return (module) => {
    let answer = known.get(module)
    if (!answer) known.set(module, (answer = compute(module)))
    return answer
  }
}
