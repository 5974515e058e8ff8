// The schemas that a module does not export: private constants, and those built in a function or inside a call.
import * as t from "@babel/types"
import { attempt } from "../common/errors.js"
import type { NotCompared } from "../common/types.js"
import type { Discovery } from "./discovery.js"
import type { Guess } from "./guess.js"
import { lift } from "./lift.js"
import { declaredNames, filledBy, lineFinder, parseModule, type ParsedModule } from "./parse-module.js"
import { freeNames, slotsOf, type Slot } from "./slots.js"

export interface InnerSchema {
  readonly schema: string
  readonly line: number
  /** For each version, an expression that gives it at the top level of the module. */
  readonly before: string
  readonly after: string
}

type Passed = Omit<NotCompared, "file">

const holdsSchemas = (guess: Guess): boolean => guess === "schema" || guess === "holder"
const unpaired = "its counterpart in the new code was not found"

export function innerSchemas(
  discovery: Discovery,
  before: string,
  after: string
): { runnable: Array<InnerSchema>; passed: Array<Passed> } {
  const old = discovery.parse(before)
  const source = new OldModule(discovery, before, old)
  const names = source.privateNames()
  const slots = source.schemaSlots()
  if (names.length + slots.length === 0) return { runnable: [], passed: [] }

  const [now] = attempt(() => parseModule(after))
  const newSlots = now ? slotsOf(now) : []
  const newLine = now && lineFinder(after)
  const found: Array<InnerSchema | Passed> = names.map((schema) => {
    const declaration = now?.statements.find((statement) => declaredNames(statement).includes(schema))
    const line = newLine && declaration ? newLine(declaration) : 1
    // A file that no longer parses is left to fail on loading, with its cause.
    if (now && !declaration && !now.imports.has(schema)) return { schema, line, cause: unpaired }
    return { schema, line, before: schema, after: schema }
  })
  const oldLine = slots.length > 0 ? lineFinder(before) : undefined
  for (const slot of slots) {
    const [was, is] = [source.slots, newSlots].map((all) => all.filter(({ key }) => key === slot.key))
    const counterpart = was?.length === is?.length ? is?.[was?.indexOf(slot) ?? -1] : undefined
    const place = { schema: slot.name, line: (counterpart ? newLine?.(counterpart.node) : oldLine?.(slot.node)) ?? 1 }
    const first = lift(old.code, slot, (value) => !makesCall(value) || source.isAboutSchemas(value, slot))
    const second = "needs" in first ? first : now && counterpart && lift(now.code, counterpart, () => true)
    if (!second) found.push({ ...place, cause: unpaired })
    else if ("needs" in second) found.push({ ...place, cause: `it depends on its function's \`${second.needs}\`` })
    else if ("expression" in first) found.push({ ...place, before: first.expression, after: second.expression })
  }
  return { runnable: found.filter((one) => "before" in one), passed: found.filter((one) => "cause" in one) }
}

function makesCall(value: t.Node): boolean {
  let found = false
  t.traverseFast(value, (node) => {
    found ||= t.isCallExpression(node) || t.isNewExpression(node) || t.isOptionalCallExpression(node)
    return t.isFunction(node) ? t.traverseFast.skip : undefined
  })
  return found
}

class OldModule {
  readonly slots: ReadonlyArray<Slot>
  private readonly exported: ReadonlySet<unknown>
  /** The names read by schemas at the top level, and by all other code. */
  private readonly readBy = { schemas: new Set<string>(), others: new Set<string>() }

  constructor(
    private readonly discovery: Discovery,
    private readonly file: string,
    private readonly module: ParsedModule
  ) {
    this.slots = module.commonJs ? [] : slotsOf(module)
    this.exported = new Set(module.exports.values())
    for (const statement of module.statements) {
      const isSchema = this.declaresSchemas(statement)
      for (const name of freeNames(statement)) this.readBy[isSchema ? "schemas" : "others"].add(name)
      if (isSchema && t.isClass(statement)) for (const name of freeNames(statement.body)) this.readBy.others.add(name)
    }
  }

  privateNames(): Array<string> {
    const names = new Set(this.module.commonJs ? [] : this.module.statements.flatMap(declaredNames))
    return [...names].filter((name) => !this.exported.has(name) && !this.isPart(name) && holdsSchemas(this.local(name)))
  }

  /** The outermost expressions that build a schema, other than the values of top-level bindings. */
  schemaSlots(): Array<Slot> {
    const covered = new Set<t.Node>()
    return this.slots.filter((slot) => {
      const { node, ancestors, depth } = slot
      const statement = (ancestors[0] ?? node) as t.Statement
      if ([node, ...ancestors].some((one) => covered.has(one)) || !this.buildsSchema(slot)) return false
      // The methods of a class may build schemas of their own, and so may the arguments of another library's base class.
      const isLibraryClass = t.isClass(node) && this.guess(node.superClass, slot) === "made"
      if (isLibraryClass) return false
      covered.add((t.isClass(node) && node.superClass) || node)
      const names = declaredNames(statement)
      if (names.length > 0 && names.every((name) => this.isPart(name))) return false
      return depth > 0 || !this.declaresSchemas(statement) || ancestors.some((one) => t.isClass(one))
    })
  }

  isAboutSchemas(value: t.Node, slot: Slot): boolean {
    const guess = this.guess(value, slot)
    return holdsSchemas(guess) || guess === "factory"
  }

  private buildsSchema(slot: Slot): boolean {
    const { node, ancestors } = slot
    const parent = ancestors.at(-1)
    if (
      (t.isCallExpression(parent) && parent.callee === node) ||
      (t.isMemberExpression(parent) && parent.object === node)
    )
      return false
    if (t.isClass(parent) && parent.superClass === node) return false
    // `Schema.Date` is a schema of its own; `User.fields.id` is one that is compared elsewhere.
    if (t.isMemberExpression(node)) {
      const isOfLibrary = typeof this.guess(node.object, slot) === "function" && !this.isProjectModule(node.object)
      return isOfLibrary && this.guess(node, slot) === "schema"
    }
    if (t.isClass(node)) return this.guess(node, slot) === "schema"
    if (!t.isCallExpression(node)) return false
    const guess = this.guess(node, slot)
    const isPiped = t.isMemberExpression(node.callee) && t.isIdentifier(node.callee.property, { name: "pipe" })
    return guess === "schema" || (guess === "made" && isPiped && this.guess(node.arguments.at(-1), slot) === "schema")
  }

  private isProjectModule(node: t.Node): boolean {
    const imported = t.isIdentifier(node) ? this.module.imports.get(node.name) : undefined
    return imported !== undefined && !/^(Schema|S)$/.test(imported.name) && !imported.from.endsWith("/Schema")
  }

  /** Only other schemas use it, so it is compared as a part of them. */
  private isPart(name: string): boolean {
    return !this.exported.has(name) && this.readBy.schemas.has(name) && !this.readBy.others.has(name)
  }

  private declaresSchemas(statement: t.Statement | t.Expression): boolean {
    return [...declaredNames(statement), ...filledBy(statement)].some((name) => holdsSchemas(this.local(name)))
  }

  private local(name: string): Guess {
    return this.discovery.local(this.file, name)
  }

  private guess(node: t.Node | null | undefined, { ancestors }: Slot): Guess {
    const blocks = ancestors.filter((one) => t.isBlockStatement(one)).map(({ body }) => body)
    return this.discovery.guess(this.file, node, blocks.reverse())
  }
}
