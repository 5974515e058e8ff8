// Spells a library name the way the file would, and notes the imports that this takes.
import type { Binding } from "../parse/declarations.js"
import { closest, contains, type Node, ownerOf, parentOf, rangeOf, rootOf } from "../parse/nodes.js"
import { apiOf, type Lead, memberOf, targetOf } from "../resolve/bindings.js"
import { external, externalNamed } from "../resolve/external.js"
import { type Imported, importsOf } from "../resolve/imports.js"
import { HELPER_MODULE } from "../resolve/library.js"
import { type Module, textOf } from "../resolve/module.js"
import { bindingOf, isVariable, lookUp } from "../resolve/scope.js"
import { type Move, movesIn, type Relocate, specifierAfter } from "./moves.js"
import type { Edit } from "./print.js"

export interface NewImport {
  /** A module, or with `from` one member of it. */
  readonly api: string
  readonly local: string
  /** The braces that it joins. */
  from?: Imported
  /** It moves here from other braces. */
  readonly wasInBraces?: boolean
  isTypeOnly: boolean
}

/** Names that a module may export, and that no file can import as they are. */
const RESERVED = /^(catch|delete|do|false|function|if|in|let|null|return|true|try|void|while|with|yield)$/

const inType = (node: Node | undefined): boolean =>
  node !== undefined &&
  /^TS(TypeReference|ExpressionWithTypeArguments|ImportType|IndexedAccessType|IntersectionType|TypeAliasDeclaration)$/.test(
    node.type
  )

export class Speller {
  readonly added = new Map<string, NewImport>()
  /** Declaring identifiers of the bindings that new text uses. */
  readonly used = new Set<Node>()
  /** Type-only imports that a value import of the same name takes over from. */
  readonly superseded = new Set<Node>()
  readonly helpers = new Set<string>()

  readonly moves: ReadonlyMap<Node, Move>

  constructor(
    private readonly module: Module,
    private readonly relocate?: Relocate
  ) {
    this.moves = relocate ? movesIn(module, relocate) : new Map()
  }

  private localOf({ id, name }: Binding): string {
    return this.moves.get(id)?.local ?? name
  }

  private specifierOf(imported: Imported): string | undefined {
    const move = this.moves.get(imported.binding.id)
    return move ? specifierAfter(move, this.module) : imported.specifier
  }

  /** Where a name leads once the imports have moved. */
  private moved(lead: Lead | undefined): Lead | undefined {
    const to = lead?.kind === "external" ? this.relocate?.(lead.api) : undefined
    return to === undefined ? lead : externalNamed(this.module.library, to)
  }

  spell(api: string, edit: Edit): string {
    const { library } = this.module
    const { package: name, path } = externalNamed(library, api)
    const [moduleName = "", ...members] = path
    const moduleApi = external(library, name, [moduleName]).api
    const place = edit.node ?? this.module.program
    const isType = inType(edit.node)
    if (moduleName === HELPER_MODULE) this.helpers.add(members[0] ?? "")

    const leadsThere = (start: Lead | undefined, steps: ReadonlyArray<string>): boolean => {
      const end = steps.reduce((owner, step) => {
        const member = memberOf(owner, step, "value") ?? memberOf(owner, step, "type")
        return owner?.kind === "external" ? member : this.moved(member)
      }, start)
      return end?.kind === "external" && end.api === api
    }
    // The helpers are named like a module of the library, but `import * as library` does not lead to them.
    const fromRoot = moduleName === HELPER_MODULE ? [] : [path]
    const tails = [[], members, ...fromRoot]

    const importType = edit.node?.type === "TSImportType" ? edit.node : undefined
    if (importType && this.relocate?.(apiOf(edit.name) ?? "") !== undefined) {
      const quote = textOf(importType.argument).charAt(0)
      const isDeep = /\/[A-Z]/.test(importType.argument.value) && members.length > 0
      return `import(${quote}${isDeep ? `${name}/${moduleName}` : name}${quote}).${(isDeep ? members : path).join(".")}`
    }

    for (let written = edit.name; written; written = ownerOf(written)) {
      const root = rootOf(written)
      const whole = targetOf(root)
      // A package that is imported as a whole does not follow its modules.
      const stays = whole?.kind === "external" && whole.path.length === 0
      const start = stays ? targetOf(written) : this.moved(targetOf(written))
      const tail = tails.find((steps) => leadsThere(start, steps))
      const binding = bindingOf(root)
      if (!tail) continue
      if (binding) this.used.add(binding.id)
      const holder = closest(written, (node) => node.type !== "TSQualifiedName")
      const prefix = holder?.type === "TSImportType" ? `import(${textOf(holder.argument)}).` : ""
      const name =
        binding && this.moves.has(binding.id)
          ? this.localOf(binding) + textOf(written).slice(binding.name.length)
          : textOf(written)
      return prefix + [name, ...tail].join(".")
    }
    if (edit.node?.type === "TSImportType" && apiOf(edit.name)?.startsWith(`${moduleName}.`)) {
      const isRoot = !edit.node.argument.value.endsWith(`/${moduleName}`)
      return `import(${textOf(edit.node.argument)}).${(isRoot ? path : members).join(".")}`
    }

    // `const A = Whole.A` cannot spell its own value.
    const imports = importsOf(this.module).filter(
      ({ binding }) => !edit.node || !contains(rangeOf(binding.declaration), rangeOf(edit.node))
    )
    const isVisible = ({ binding }: Imported): boolean =>
      lookUp(binding.name, place, isType ? "namespace" : "value")?.id === binding.id
    // A file that has the main module under a name of its own should not get `library.Other` beside it.
    const namesModules = imports.some((each) => each.api === library.mainModule)
    for (const tail of [members, ...(namesModules ? [] : fromRoot), []]) {
      const found = imports.find((each) => leadsThere(this.moved(each.target), tail) && isVisible(each))
      if (!found) continue
      if (found.isTypeOnly && !isType) {
        if (tail !== members) continue
        this.superseded.add(found.binding.id)
        return [this.add(moduleApi, this.localOf(found.binding), false), ...members].join(".")
      }
      this.used.add(found.binding.id)
      return [this.localOf(found.binding), ...tail].join(".")
    }

    const [first = "", ...rest] = members
    const braces = imports.find(
      (each) =>
        this.specifierOf(each) === `${name}/${moduleName}` &&
        each.entry &&
        (isType || !each.isTypeOnly) &&
        isVisible(each)
    )
    if (braces && this.isFree(first, `${moduleApi}.${first}`) && !(first in globalThis) && !RESERVED.test(first)) {
      return [this.add(`${moduleApi}.${first}`, first, isType, braces), ...rest].join(".")
    }
    const aliases = [
      moduleName,
      moduleName === library.title || moduleName === HELPER_MODULE ? `${moduleName}Module` : library.title + moduleName
    ]
    let local = aliases.find((alias) => this.isFree(alias, moduleApi) && !(alias in globalThis))
    for (let suffix = 2; local === undefined; suffix++)
      if (this.isFree(moduleName + suffix, moduleApi)) local = moduleName + suffix
    return [this.add(moduleApi, local, isType), ...members].join(".")
  }

  private add(api: string, local: string, isTypeOnly: boolean, from?: Imported): string {
    const entry = this.added.get(api) ?? { api, local, isTypeOnly, ...(from && { from }) }
    entry.isTypeOnly &&= isTypeOnly
    // A name that first came up as a type may turn out to be a value too, which `import type` cannot hold.
    if (!entry.isTypeOnly && entry.from?.isTypeOnly) delete entry.from
    this.added.set(api, entry)
    return entry.local
  }

  private isFree(name: string, api: string): boolean {
    const isTaken = (identifier: Node): boolean =>
      isVariable(identifier) && parentOf(identifier)?.type !== "TSEnumMember"
    const claims = [...this.added.values(), ...[...this.moves.values()].map(({ to, local }) => ({ api: to, local }))]
    const rival = claims.some((entry) => entry.local === name && entry.api !== api)
    return !rival && !(this.module.identifiers.get(name) ?? []).some(isTaken)
  }
}
