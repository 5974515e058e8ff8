// Builders for the rows that the modules of this part share.
import {
  type Advice,
  argumentRange,
  array,
  call,
  hole,
  inTicks,
  isLaidOutInLines,
  isSpread,
  leftForAPerson,
  type PlainRule,
  renamed,
  type Rules,
  table
} from "../../../src/kit/index.js"

/** Members that keep their arguments, by their new names in `home`. */
export const renames = (module: string, home: string, rows: Readonly<Record<string, string>>): Rules<PlainRule> =>
  table(module, rows, (to) => renamed(`${home}.${to}`))

export const advised = (module: string, rows: Readonly<Record<string, Advice>>): Rules<PlainRule> =>
  table(module, rows, leftForAPerson)

/** A member that keeps its name and arguments, and of which something must be said. */
export const reviewed = (advice: Advice): PlainRule => ({
  becomes: `The same, with a \`review\` finding. ${advice.fix}`,
  differs: advice.message,
  rewrite: (use) => void use.review(advice)
})

export const noted = (note: string, differs: string): PlainRule => ({
  becomes: "The same",
  differs,
  rewrite: (use) => void use.note(note)
})

/** `f(a, b)` becomes `to([a, b])`. */
export const takingAnArray = (to: string, example?: string): PlainRule => ({
  becomes: inTicks(`${to}([...])`),
  example,
  rewrite: (use) => {
    const [first] = use.args
    if (!use.isCalled) return use.manual({ message: "v4 takes one array.", fix: `Call \`${to}([...])\`.` })
    if (first?.type === "SpreadElement" && use.args.length === 1) return call(to, first.argument)
    return isLaidOutInLines(first) || use.args.some(isSpread)
      ? call(to, array(use.args, isLaidOutInLines(first)))
      : call(to, ["[", hole(argumentRange(use.node)), "]"])
  }
})

/** For `unchanged`: the names of each module, separated by spaces. A key may hold several modules. */
export const membersOf = (modules: Readonly<Record<string, string>>): Array<string> =>
  Object.entries(modules).flatMap(([names, members]) =>
    names.split(/\s+/).flatMap((module) => members.split(/\s+/).map((member) => `@effect/${module}.${member}`))
  )

/** For `goneModules`: the same advice for several modules of one package. */
export const forModules = (name: string, modules: string, advice: Advice): Record<string, Advice> =>
  Object.fromEntries(modules.split(/\s+/).map((module) => [`@effect/${name}/${module}`, advice]))
