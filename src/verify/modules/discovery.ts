// Tells, without running anything, what may be a schema. Only their modules are ever loaded.
import * as t from "@babel/types"
import { functionOf, holding, libraryModule, memberOf, resultOf, strongest, type Guess } from "./guess.js"
import { declaredNames, parseModule, type Imported, type ParsedModule } from "./parse-module.js"
import { resolveInProject } from "./project-resolver.js"
import type { Tree } from "./side.js"

export type Block = ReadonlyArray<t.Statement | t.Expression>

export const keyOf = (key: t.Node): string => (t.isIdentifier(key) ? key.name : t.isStringLiteral(key) ? key.value : "")

export interface Candidates {
  /** Exports that are schemas or hold some, as far as the source tells. */
  readonly likely: ReadonlyArray<string>
  /** Exports that a library made out of schemas. */
  readonly possible: ReadonlyArray<string>
}

export class Discovery {
  private readonly modules = new Map<string, ParsedModule>()
  private readonly guesses = new Map<string, Guess>()

  constructor(private readonly tree: Tree) {}

  /** Throws if the file does not parse. */
  candidates(file: string): Candidates {
    const { exports, commonJs, code } = this.parse(file)
    if (commonJs) return { likely: [], possible: /\bSchema\b/.test(code) ? ["module.exports"] : [] }
    const own = [...exports].flatMap(([name, local]) => (typeof local === "string" ? [name] : []))
    const guessed = (...guesses: ReadonlyArray<Guess>): Array<string> =>
      own.filter((name) => guesses.includes(this.exported(file, name)))
    return { likely: guessed("schema", "holder"), possible: guessed("made") }
  }

  /** The project files whose exports this one passes on. */
  reexported(file: string): Array<string> {
    const { exports, stars } = this.parse(file)
    const named = [...exports.values()].flatMap((origin) => (typeof origin === "string" ? [] : [origin.from]))
    return [...new Set([...stars, ...named])].flatMap((from) => resolveInProject(this.tree, from, file) ?? [])
  }

  parse(file: string): ParsedModule {
    const parsed = this.modules.get(file) ?? parseModule(file)
    this.modules.set(file, parsed)
    return parsed
  }

  /** Remembers a guess, and answers "no" to a cycle. */
  private once(key: string, guess: () => Guess): Guess {
    if (!this.guesses.has(key)) this.guesses.set(key, "no").set(key, guess())
    return this.guesses.get(key) ?? "no"
  }

  private exported(file: string, name: string): Guess {
    return this.once(`${file}\0export ${name}`, () => {
      let parsed: ParsedModule
      try {
        parsed = this.parse(file)
      } catch {
        return "made"
      }
      if (parsed.commonJs) return /\bSchema\b/.test(parsed.code) ? "made" : "no"
      const origin = parsed.exports.get(name)
      if (origin) return typeof origin === "string" ? this.local(file, origin) : this.imported(file, origin)
      const all = parsed.stars.map((from) => this.imported(file, { from, name }))
      return all.find((guess) => typeof guess === "function") ?? strongest(all)
    })
  }

  private imported(file: string, { from, name }: Imported): Guess {
    const namespace = this.once(`${file}\0import ${from}`, () => {
      const target = /^effect(\/|$)/.test(from) ? undefined : resolveInProject(this.tree, from, file)
      if (target === undefined) return libraryModule(from)
      return target.endsWith(".json") ? "no" : (member) => this.exported(target, member)
    })
    return name === "*" ? namespace : memberOf(namespace, name)
  }

  local(file: string, name: string): Guess {
    return this.once(`${file}\0${name}`, () => {
      const { imports, statements } = this.parse(file)
      const imported = imports.get(name)
      if (imported) return this.imported(file, imported)
      return this.declared(file, name, statements, []) ?? "unknown"
    })
  }

  private declared(file: string, name: string, block: Block, outer: ReadonlyArray<Block>): Guess | undefined {
    const node = block.find((statement) => declaredNames(statement).includes(name))
    if (!node || !t.isVariableDeclaration(node)) return node && this.guess(file, node, outer)
    const { id, init } = node.declarations.find((one) => name in t.getBindingIdentifiers(one)) as t.VariableDeclarator
    if (!init) return this.assigned(file, name, block, outer)
    const value = this.guess(file, init, outer)
    if (t.isIdentifier(id)) return value
    const properties = t.isObjectPattern(id) ? id.properties : []
    const property = properties.find((one) => name in t.getBindingIdentifiers(one))
    return memberOf(value, t.isObjectProperty(property) ? keyOf(property.key) : name)
  }

  /** A variable that later statements fill in. A TypeScript namespace compiles to one. */
  private assigned(file: string, name: string, block: Block, outer: ReadonlyArray<Block>): Guess {
    const guesses: Array<Guess> = []
    for (const statement of block.filter((node) => t.isExpressionStatement(node))) {
      const values = new Map<t.Node, t.Node>()
      t.traverseFast(statement, (node) => void (t.isAssignmentExpression(node) && values.set(node.left, node.right)))
      if (![...values.keys()].some((left) => t.isIdentifier(left, { name }))) continue
      t.traverseFast(statement, (node) => void (t.isClassDeclaration(node) && values.set(node, node)))
      for (const value of values.values()) guesses.push(this.guess(file, value, outer))
    }
    return holding(guesses)
  }

  /** `blocks` are the bodies of the functions around `node`, innermost first. */
  guess(file: string, node: t.Node | null | undefined, blocks: ReadonlyArray<Block>): Guess {
    const guess = (inner: t.Node | null | undefined): Guess => this.guess(file, inner, blocks)
    if (t.isIdentifier(node)) {
      const block = blocks.find((one) => one.some((statement) => declaredNames(statement).includes(node.name)))
      if (!block) return this.local(file, node.name)
      const key = `${file}\0${block[0]?.start} ${node.name}`
      return this.once(key, () => this.declared(file, node.name, block, blocks) ?? "no")
    }
    if (t.isMemberExpression(node) || t.isOptionalMemberExpression(node)) {
      return memberOf(guess(node.object), keyOf(node.property))
    }
    if (t.isCallExpression(node) || t.isOptionalCallExpression(node)) {
      return resultOf(guess(node.callee), () => node.arguments.map(guess))
    }
    if (t.isClass(node)) {
      const parent = guess(node.superClass)
      return parent === "schema" || parent === "made" ? "schema" : "no"
    }
    if (t.isFunction(node)) return this.returned(file, node, blocks)
    if (t.isObjectExpression(node)) return holding(node.properties.map(guess))
    if (t.isArrayExpression(node)) return holding(node.elements.map(guess))
    if (t.isObjectProperty(node)) return guess(node.value)
    if (t.isSpreadElement(node) || t.isAwaitExpression(node)) return guess(node.argument)
    if (t.isConditionalExpression(node)) return strongest([guess(node.consequent), guess(node.alternate)])
    if (t.isLogicalExpression(node)) return strongest([guess(node.left), guess(node.right)])
    if (t.isAssignmentExpression(node)) return guess(node.right)
    return "no"
  }

  private returned(file: string, node: t.Function, blocks: ReadonlyArray<Block>): Guess {
    const inside = t.isBlockStatement(node.body) ? [node.body.body, ...blocks] : blocks
    const results: Array<t.Node | null | undefined> = t.isBlockStatement(node.body) ? [] : [node.body]
    t.traverseFast(node.body, (inner) => {
      if (t.isReturnStatement(inner)) results.push(inner.argument)
      return t.isFunction(inner) ? t.traverseFast.skip : undefined
    })
    return functionOf(results.map((result) => this.guess(file, result, inside)))
  }
}
