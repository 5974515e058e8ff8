// Turns fixes into a new revision, with the imports and generated modules that their text needs.
import fs from "node:fs"
import { type Code, code, hole, piecesOf, quoted, sequence, verbatim } from "../../../src/apply/code.js"
import { importEdits, insertion } from "../../../src/apply/imports.js"
import type { Edit } from "../../../src/apply/print.js"
import { Speller } from "../../../src/apply/spelling.js"
import { styleOf } from "../../../src/apply/style.js"
import { helperModule } from "../../../src/helpers/catalog.js"
import { type Node, rangeOf } from "../../../src/parse/nodes.js"
import { readSource } from "../../../src/parse/read.js"
import { Graph } from "../../../src/resolve/graph.js"
import { importsOf } from "../../../src/resolve/imports.js"
import { HELPER_MODULE } from "../../../src/resolve/library.js"
import type { GraphHost, Module } from "../../../src/resolve/module.js"
import { isVariable } from "../../../src/resolve/scope.js"
import type { Observation } from "../../../src/rules/gate.js"
import { type Revision, rewritten, type Step } from "../../../src/run/revision.js"
import type { Session } from "../../../src/run/session.js"
import { groupBy } from "../../../src/support/group.js"
import { engineNodeAround } from "../compiler/syntax.js"
import type { Fix, Remark } from "./fix.js"
import { flavours, isFlavour } from "./flavours.js"
import type { GeneratedImport, GeneratedModules } from "./generated.js"
import { transform } from "./transform.js"
import catalog from "../../effect/helpers/catalog.cjs"

export const observationOf = (
  { offset, api, message, fix }: Remark,
  severity: Observation["severity"]
): Observation => ({
  offset,
  api,
  message,
  fix,
  severity,
  transform,
  wantsTodo: severity === "manual"
})

/** The Speller's counterpart for the generated modules, which are imported whole. */
class NamespaceImports {
  private readonly wanted = new Map<string, { readonly local: string; isTypeOnly: boolean }>()

  constructor(private readonly module: Module) {}

  private existing(
    specifier: string
  ): { readonly local: string; readonly statement: Node; readonly isTypeOnly: boolean } | undefined {
    const found = importsOf(this.module).find(
      (each) => each.specifier === specifier && each.binding.declaration.type === "ImportNamespaceSpecifier"
    )
    return found && { local: found.binding.name, statement: found.statement, isTypeOnly: found.isTypeOnly }
  }

  spell(specifier: string, name: string, member: string): string {
    const isType = /^[A-Z]/.test(member)
    // An import would turn a script into a module, and hide its global types.
    if (
      isType &&
      !this.module.program.body.some(({ type }) => /^(Import|Export|TSImportEquals|TSExportAssign)/.test(type))
    ) {
      const quote = styleOf(this.module).quote()
      return `import(${quote}${specifier}${quote}).${member}`
    }
    const isTaken = (local: string): boolean =>
      (this.module.identifiers.get(local) ?? []).some(isVariable) ||
      [...this.wanted.values()].some((each) => each.local === local)
    let entry = this.wanted.get(specifier)
    if (!entry) {
      let local = name
      for (let suffix = 2; isTaken(local); suffix++) local = name + suffix
      entry = { local: this.existing(specifier)?.local ?? local, isTypeOnly: true }
    }
    entry.isTypeOnly &&= isType
    this.wanted.set(specifier, entry)
    return `${entry.local}.${member}`
  }

  edits(): Array<Edit> {
    const { program, text } = this.module
    const lastImport = program.body.findLast(({ type }) => type === "ImportDeclaration")
    return [...this.wanted].flatMap(([specifier, { local, isTypeOnly }]): Array<Edit> => {
      const existing = this.existing(specifier)
      if (!existing) {
        const statement = code`import ${isTypeOnly ? "type " : ""}* as ${verbatim(local)} from ${quoted(specifier)}${styleOf(this.module).semicolon()}`
        const edit = insertion(this.module, statement, undefined, lastImport)
        return [lastImport ? edit : { ...edit, code: sequence(edit.code, { kind: "line end" }) }]
      }
      const { start, end } = rangeOf(existing.statement)
      const rest = hole({ start: text.indexOf("*", start), end })
      return existing.isTypeOnly && !isTypeOnly ? [{ start, end, code: code`import ${rest}` }] : []
    })
  }
}

export class Editor {
  private readonly graphs = new WeakMap<Revision, Graph>()
  /** What each step imports from the generated modules. */
  private readonly imported = new WeakMap<Step, ReadonlyArray<readonly [GeneratedImport, member: string]>>()

  constructor(
    private readonly session: Session,
    private readonly modules: GeneratedModules,
    private readonly host: Pick<GraphHost, "locate" | "read">
  ) {}

  graphOf(revision: Revision): Graph {
    const { schemaModules } = this.session.settings
    const graph =
      this.graphs.get(revision) ??
      new Graph({ library: this.session.library, texts: revision.texts, schemaModules, ...this.host })
    this.graphs.set(revision, graph)
    return graph
  }

  /** Throws a `FileError` if one of the files does not parse. */
  apply(revision: Revision, fixes: ReadonlyArray<Fix>): Revision {
    const byFile = groupBy(fixes, ({ file }) => file)
    const steps = Array.from(byFile, ([file, own]) => this.stepFor(this.graphOf(revision).load(file), own))
    return this.take(revision, steps)
  }

  /** The steps may be those of another revision, if their files start out the same there. */
  take(revision: Revision, steps: ReadonlyArray<Step>): Revision {
    const generated = new Map<string, string>()
    const textOf = (file: string): string | undefined =>
      generated.get(file) ?? revision.texts.get(file) ?? (fs.existsSync(file) ? readSource(file).text : undefined)
    const provide = ({ file, withMember, needs }: GeneratedImport, member: string): void => {
      if (needs) provide(needs, "Newtype")
      generated.set(file, withMember(textOf(file), member))
    }
    for (const step of steps) for (const [source, member] of this.imported.get(step) ?? []) provide(source, member)
    const needy = steps.filter(({ helpers }) => helpers.size > 0)
    for (const [file, own] of groupBy(needy, (step) => this.modules.helperFile(step.file))) {
      const names = own.flatMap(({ helpers }) => [...helpers])
      generated.set(file, helperModule(catalog(), names, { existing: textOf(file) }))
    }
    return revision.with(steps, generated)
  }

  private stepFor(module: Module, fixes: ReadonlyArray<Fix>): Step {
    const { file } = module
    const speller = new Speller(module)
    const namespaces = new NamespaceImports(module)
    const imported: Array<readonly [GeneratedImport, string]> = []
    const fromGenerated = (source: GeneratedImport, name: string, member: string): string => {
      imported.push([source, member])
      return namespaces.spell(source.specifier, name, member)
    }
    const spell = (api: string, edit: Edit): string => {
      const [owner = "", member = ""] = api.split(".")
      if (isFlavour(owner)) return fromGenerated(this.modules.schemas(file, owner), flavours[owner].local, member)
      const needsEffect = owner === HELPER_MODULE ? /.Newtype$|Schema$/.test(member) : owner !== "Newtype"
      if (needsEffect || this.modules.hasEffect(file)) return speller.spell(api, edit)
      return fromGenerated(this.modules.newtype(file), "Newtype", member === "value" ? "unwrap" : member)
    }

    const spellings = new Map<Code, string>()
    const edits = fixes.map(({ start, end, code: template }): Edit => {
      const edit = { start, end, code: sequence(template), node: engineNodeAround(module, { start, end }) }
      for (const piece of piecesOf(edit.code))
        if (piece.kind === "reference") spellings.set(piece, spell(piece.api, edit))
      return edit
    })
    const helperSpecifier = (): string => this.session.helperSpecifier(file)
    // What the edits leave unused is removed at the end, whichever library it is from.
    const imports = importEdits(module, styleOf(module), { speller, isGone: () => false, helperSpecifier })
    const reviews = fixes.flatMap(({ review, start }) => (review ? { ...review, file, offset: start } : []))
    const step = {
      ...rewritten(
        module,
        [...edits, ...imports, ...namespaces.edits()],
        (reference) => spellings.get(reference) ?? reference.api
      ),
      file,
      found: reviews.map((remark) => observationOf(remark, "review")),
      rewrites: edits.filter((edit) => piecesOf(edit.code).some(({ kind }) => kind === "reference")).length,
      helpers: speller.helpers
    }
    this.imported.set(step, imported)
    return step
  }
}
