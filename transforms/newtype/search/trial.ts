// Converts a set of brands in memory, and fixes their uses until each file has no new error or no fix left.
import type { ts } from "ts-morph"
import { contains } from "../../../src/parse/nodes.js"
import type { Revision } from "../../../src/run/revision.js"
import { typeErrorsIn } from "../../../src/types/revisions/errors.js"
import type { View } from "../../../src/types/revisions/workspace.js"
import { fileOf, isSealed, nodeAround, spanOf } from "../compiler/syntax.js"
import { Types } from "../compiler/types.js"
import type { Census } from "../declarations/index.js"
import type { Brand } from "../declarations/site.js"
import { distinct, type Fix, type Remark } from "../output/fix.js"
import { leftoverIn } from "../output/leftovers.js"
import { boundId } from "../uses/bounds.js"
import type { Context } from "../uses/context.js"
import { fixesIn, rangeOfError, statementOfError, typeFixesIn } from "../uses/index.js"
import { declarationFixes } from "./aliases.js"
import { Lineup } from "./suspects.js"
import type { Blocker, Tools } from "./tools.js"
import { Judge, type Verdict } from "./verdict.js"

/** A fix can uncover the next, but real code settles in a few rounds. */
const MAX_ROUNDS = 12
const UNRESOLVED_IMPORT = 2307

export interface Plan {
  readonly brands: ReadonlyArray<Brand>
  /** The generic aliases that are converted in place of their instances. */
  readonly aliases: ReadonlySet<string>
  /** The bounds that are not to be widened. */
  readonly keptBounds: ReadonlySet<string>
  /** The files to check, if not all that are affected. */
  readonly scope?: ReadonlySet<string> | undefined
  /** A trial of more brands, whose fixes hold in the files that have nothing to do with those since dropped. */
  readonly earlier?: Outcome | undefined
}

export interface Outcome {
  readonly revision: Revision
  readonly blockers: ReadonlyArray<Blocker>
  readonly hazards: ReadonlyArray<Remark>
  /** The files in which a type was changed, each with the files whose uses called for that. */
  readonly reshaped: ReadonlyMap<string, ReadonlySet<string>>
  /** By file, the keys of the newtypes that its fixes went by. `undefined` stands for all that is generic. */
  readonly keys: ReadonlyMap<string, ReadonlySet<string | undefined>>
  /** The files with an import that the compiler cannot follow. */
  readonly unresolved: ReadonlyArray<string>
}

export class Trial {
  private revision: Revision
  private readonly lineup: Lineup
  private readonly verdicts = new Map<string, Verdict>()
  private readonly reshaped = new Map<string, Set<string>>()
  private readonly keys = new Map<string, Set<string | undefined>>()
  private readonly rounds = new Map<string, number>()
  /** The files in which each error has had a fix. */
  private readonly hopeful = new Set<string>()
  /** The files whose edits others may notice, since they were last asked for. */
  private exposed = new Set<string>()

  constructor(
    private readonly tools: Tools,
    census: Census,
    private readonly plan: Plan
  ) {
    this.revision = tools.base
    this.lineup = new Lineup(plan.brands, census.newtypeKeys)
  }

  run(): Outcome {
    const { base, modules } = this.tools
    const { brands, aliases, scope } = this.plan
    const declarations = distinct(brands.flatMap((brand) => declarationFixes(brand, brands, aliases)))
    for (const { file } of declarations) this.keysOf(file).add(undefined)
    this.edit(declarations)
    this.takeOver()
    this.exposed = new Set(declarations.map(({ file }) => file))

    const affected = this.repeat(this.noticing(), (view) => typeFixesIn(view.source, this.contextOf(view, [])))
    this.repeat(affected, (view) => this.examine(view))
    const generated = this.revision
      .changedSince(base)
      .filter((file) => modules.isGenerated(file) && (scope?.has(file) ?? true))
    this.visit(generated, (view) => {
      const judge = new Judge(view, this.contextOf(view, []), this.lineup)
      this.verdicts.set(view.file, judge.onErrors(typeErrorsIn(view)))
    })

    const { revision, reshaped, keys } = this
    const verdicts = [...this.verdicts.values()]
    const hazards = verdicts.flatMap((verdict) => verdict.hazards).filter(({ file }) => this.mayEdit(file))
    const unresolved = verdicts.flatMap(({ blockers }) =>
      blockers.flatMap(({ file, code }) => (code === UNRESOLVED_IMPORT ? file : []))
    )
    return { revision, blockers: this.blockers(), hazards, reshaped, keys, unresolved }
  }

  private blockers(): Array<Blocker> {
    const { workspace, oldErrors } = this.tools
    return workspace.byProgram(this.verdicts.keys()).flatMap((file) => {
      const own = this.verdicts.get(file)?.blockers ?? []
      return oldErrors.without(
        file,
        own.map((each) => ({ code: 0, ...each, offset: this.revision.trace(file, each.offset) }))
      )
    })
  }

  private keysOf(file: string): Set<string | undefined> {
    const keys = this.keys.get(file) ?? new Set()
    this.keys.set(file, keys)
    return keys
  }

  private takeOver(): void {
    const { earlier } = this.plan
    for (const [file, keys] of earlier?.keys ?? []) {
      if (this.keys.has(file) || ![...keys].every((key) => key !== undefined && this.lineup.isNewtype(key))) continue
      this.keys.set(file, new Set(keys))
      const causes = earlier?.reshaped.get(file)
      if (causes) this.reshaped.set(file, new Set(causes))
    }
    const steps = [...(earlier?.revision.steps ?? [])].flatMap(([file, own]) =>
      this.keys.get(file)?.has(undefined) === false ? own : []
    )
    this.revision = this.tools.editor.take(this.revision, steps)
  }

  /** The files that may notice the edits since the last call. */
  private noticing(): Array<string> {
    const { workspace, base } = this.tools
    const affected = [...workspace.affectedBy(base, this.exposed)]
    this.exposed = new Set()
    return affected.filter((file) => this.plan.scope?.has(file) ?? true)
  }

  private visit(files: Iterable<string>, work: (view: View) => void): void {
    const { workspace } = this.tools
    for (const file of workspace.byProgram(files)) {
      try {
        const view = workspace.view(this.revision, file)
        if (view) work(view)
      } catch (error) {
        // A file that trips the compiler or a rule must only cost the brands that it uses their conversion.
        const message = `Its uses in this file could not be rewritten (${(error as Error).message}).`
        this.verdicts.set(file, {
          blockers: [{ file, offset: 0, message, fix: "Convert it by hand.", suspects: [] }],
          hazards: []
        })
      }
    }
  }

  /**
   * Applies what `find` finds until it finds nothing, and gives the files that it has seen. A file is only looked at
   * again if it may have changed, and a hopeful one only if the trial can still pass.
   */
  private repeat(files: ReadonlyArray<string>, find: (view: View) => Array<Fix>): Array<string> {
    const [seen, pending] = [new Set<string>(), new Set(files)]
    while (pending.size > 0) {
      const doubtful = [...pending].filter((file) => !this.hopeful.has(file))
      if (doubtful.length === 0 && !this.plan.scope && this.blockers().length > 0) break
      const batch = doubtful.length > 0 ? doubtful : [...pending]
      for (const file of batch) {
        seen.add(file)
        pending.delete(file)
        this.hopeful.delete(file)
      }
      const fixes: Array<Fix> = []
      this.visit(
        batch.filter((file) => !this.tools.modules.isGenerated(file)),
        (view) => {
          const own = this.applicable(view, find(view))
          if (own.length === 0) return
          for (const fix of own) this.record(view, fix)
          this.rounds.set(view.file, (this.rounds.get(view.file) ?? 0) + 1)
          pending.add(view.file)
          fixes.push(...own)
        }
      )
      this.edit(distinct(fixes))
      for (const file of [...fixes.map((fix) => fix.file), ...this.noticing()]) pending.add(file)
    }
    return [...seen]
  }

  private applicable(view: View, fixes: ReadonlyArray<Fix>): Array<Fix> {
    return (this.rounds.get(view.file) ?? 0) < MAX_ROUNDS ? fixes.filter(({ file }) => this.mayEdit(file)) : []
  }

  private mayEdit(file: string): boolean {
    return this.tools.isEditable(file) && this.tools.editor.graphOf(this.revision).consult(file) !== undefined
  }

  private record({ file, source }: View, fix: Fix): void {
    if (fix.file === file && isSealed(nodeAround(source, fix))) return
    this.exposed.add(fix.file)
    if (fix.file !== file) this.keysOf(fix.file).add(undefined)
    if (fix.variant !== undefined && fix.review) this.lineup.admit(fix.file, fix.review.api)
    if (fix.isOfType) this.reshaped.set(fix.file, (this.reshaped.get(fix.file) ?? new Set<string>()).add(file))
  }

  private edit(fixes: ReadonlyArray<Fix>): void {
    const { editor, workspace, base } = this.tools
    for (let next = fixes; next.length > 0;) {
      workspace.release()
      this.revision = editor.apply(this.revision, next)
      next = [...new Set(next.map(({ file }) => file))].flatMap((file) => {
        const [original = "", text = ""] = [base, this.revision].map((revision) => workspace.textOf(revision, file))
        return leftoverIn(file, original, text, workspace.configs.of(file).options) ?? []
      })
    }
  }

  private contextOf({ file, checker, program }: View, errors: ReadonlyArray<ts.Diagnostic>): Context {
    const ranges = errors.map((error) => ({ ...rangeOfError(error), code: error.code }))
    return {
      file,
      types: new Types(checker, this.lineup.isOurs, this.keysOf(file)),
      options: program.getCompilerOptions(),
      hasEffect: this.tools.modules.hasEffect(file),
      mayWiden: (parameter) =>
        this.tools.isEditable(fileOf(parameter)) && !this.plan.keptBounds.has(boundId(parameter)),
      nameOf: (newtype) => this.lineup.nameOf(file, newtype),
      hasError: (node, ...codes) =>
        ranges.some(
          ({ start, end, code }) =>
            end === node.end && start === node.getStart() && (codes.length === 0 || codes.includes(code))
        ),
      hasErrorWithin: (node) => ranges.some((range) => range.end <= node.end && contains(spanOf(node), range))
    }
  }

  private examine(view: View): Array<Fix> {
    const { file, source } = view
    const errors = typeErrorsIn(view)
    const context = this.contextOf(view, errors)
    const fixes = fixesIn(source, errors, context)
    const own = fixes.filter((fix) => fix.file === file)
    this.verdicts.delete(file)
    if (this.applicable(view, fixes).length > 0) {
      const isAnswered = (error: ts.Diagnostic): boolean => {
        const statement = spanOf(statementOfError(source, error) ?? source)
        return own.some((fix) => !fix.isOfType && contains(statement, fix))
      }
      if (errors.every(isAnswered)) this.hopeful.add(file)
      return fixes
    }
    const judge = new Judge(view, context, this.lineup)
    const isStuck = own.length > 0 && (errors.length === 0 || !this.mayEdit(file))
    this.verdicts.set(file, isStuck ? judge.onFixes(own, this.mayEdit(file)) : judge.onUses(errors))
    return []
  }
}
