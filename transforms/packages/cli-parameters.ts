import {
  call,
  code,
  defineTransform,
  type Frame,
  inTicks,
  linkOf,
  type Node,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  reference,
  type Rules,
  table,
  textOf,
  unwrap,
  type Use,
  usesOf,
  withName,
  isTypeScript,
  moduleOf
} from "../../src/kit/index.js"
import { CLI, frameAround, frameAt, pipedThrough } from "./cli/chains.js"
import { ARGUMENT, built, type Constructor, constructors, FLAG, reviewName } from "./cli/constructors.js"
import { hidesFallback, isParameterPipe, moduleFor, retyping, rewriteParameterPipe } from "./cli/parameter-pipes.js"
import { advised, renames } from "./services/rows.js"

const OPTIONS = `${CLI}Options`
const ARGS = `${CLI}Args`

const onBoth = (rows: Readonly<Record<string, PlainRule>>): Rules<PlainRule> => ({
  ...table(OPTIONS, rows, (rule) => rule),
  ...table(ARGS, rows, (rule) => rule)
})

const constructorRule = ({ becomes, differs }: Constructor): PlainRule => ({
  becomes,
  differs,
  rewrite: (use) => {
    if (!use.isCalled)
      return use.manual({ message: "v4 has renamed this, and it is not called here.", fix: `Call ${becomes}.` })
    const { head, steps = [], absent } = built(use.node, use) ?? {}
    return head && pipedThrough(head, absent === undefined ? steps : [...steps, `${FLAG}.withDefault(${absent})`])
  }
})

/** The frame that a step belongs to: its own call if that has the subject, or else the pipe around it. */
const frameOfStep = ({ node }: Use): Frame | undefined => frameAt(node) ?? frameAt(parentOf(outermost(node)) ?? node)

/** In a pipe, the pipe's own rule adds the step that keeps the type. */
function repeating(use: Use, written: Part | undefined): Part | undefined {
  const [link] = frameAt(use.node)?.links ?? []
  const steps = link ? retyping(link, use.node, use) : []
  return steps.length === 0
    ? written
    : pipedThrough(written ?? withName(use, use.api.replace(/.*\./, `${moduleFor(use.api)}.`)), steps)
}

const RETYPED = "It is mapped to a mutable or non-empty array where the code needs one"

const fallback: PlainRule = {
  becomes: "The same, moved before any default, since v4 asks them in order",
  rewrite: (use) => {
    const frame = frameOfStep(use)
    return frame && hidesFallback(frame, linkOf(use.node).callee)
      ? use.manual({
          message: "v3 asked the fallback before the default. v4 asks them in order, so this one is never reached.",
          fix: "Put this step before `withDefault` or `optional`."
        })
      : undefined
  }
}

const lazily = (use: Use, to: string): Part | undefined => {
  const last = use.args.at(-1)
  return (
    last &&
    patch(use.node, [
      [use.callee, to],
      [last, code`() => ${last}`]
    ])
  )
}

const bothGiven = {
  message: "v3 refused a command line with both flags. v4 takes the first, and ignores the other.",
  fix: "If both must be refused, make each optional and check them in the handler."
}

/** A group is nothing more than nested configuration, unless it is piped. */
const group: PlainRule = {
  becomes: "Its object or array, which a command's configuration may nest",
  rewrite: (use) => {
    const [members] = use.args
    const holder = parentOf(outermost(use.node))
    const places: Array<Node> = holder?.type === "VariableDeclarator" ? usesOf(holder.id) : [use.node]
    if (!members || places.some(frameAround) || (holder?.type === "VariableDeclarator" && /:/.test(textOf(holder.id))))
      return use.manual({
        message: "v4 cannot join flags or arguments into one.",
        fix: "Nest them in the command's configuration, and combine their values in its handler."
      })
    const isTuple = unwrap(members).type === "ArrayExpression" && places[0] !== use.node
    return isTuple && isTypeScript(moduleOf(members).file) ? code`${members} as const` : members
  }
}

const prompts = "Confirm Custom Date File Hidden List MultiSelect Password Select Toggle"
  .split(" ")
  .map((name) => [name.replace(/./, (first) => first.toLowerCase()), name])
const promptTypes = `Action ActionDefinition ConfirmOptions DateOptions Environment FileOptions Handlers ListOptions
  MultiSelectOptions SelectChoice SelectOptions TextOptions ToggleOptions`
  .split(/\s+/)
  .map((name) => [`Prompt.${name}`, name])

export default defineTransform({
  id: "cli-parameters",
  kind: "restructure",
  summary: "Options and Args become Flag and Argument, which give the same values for the same command line",
  rules: {
    ...Object.fromEntries(Object.entries(constructors).map(([api, row]) => [api, constructorRule(row)])),
    ...onBoth({
      all: group,
      withFallbackConfig: fallback,
      "atLeast atMost between": { becomes: `The same. ${RETYPED}`, rewrite: (use) => repeating(use, undefined) }
    }),
    [`${OPTIONS}.repeated`]: {
      becomes: `\`Flag.atLeast(0)\`. ${RETYPED}`,
      rewrite: (use) => repeating(use, call(`${FLAG}.atLeast`, ...use.args, "0"))
    },
    [`${ARGS}.repeated`]: {
      becomes: `\`Argument.variadic()\`. ${RETYPED}`,
      rewrite: (use) => repeating(use, call(`${ARGUMENT}.variadic`, ...use.args))
    },
    [`${OPTIONS}.withFallbackPrompt`]: fallback,
    [`${OPTIONS}.withAlias`]: {
      becomes: "The same. The alias `h` gets a `review` finding",
      rewrite: (use) => void reviewName(use.args.at(-1), use)
    },
    [`${OPTIONS}.filterMap`]: {
      becomes: "The same, with a function for the message",
      rewrite: (use) => lazily(use, `${FLAG}.filterMap`)
    },
    [`${OPTIONS}.orElse`]: {
      becomes: "The same, with a function for the other flag, and a `review` finding",
      differs: bothGiven.message,
      rewrite: (use) => {
        use.review(bothGiven)
        return lazily(use, `${FLAG}.orElse`)
      }
    },
    [`${OPTIONS}.orElseEither`]: {
      becomes: `${inTicks("Flag.orElseResult")}, flipped, with a \`review\` finding`,
      differs: bothGiven.message,
      rewrite: (use) => {
        use.review(bothGiven)
        const [either, flip] = [lazily(use, `${FLAG}.orElseResult`), `${FLAG}.map(Result.flip)`]
        return either && (use.args.length > 1 ? pipedThrough(either, [flip]) : call(reference("flow"), either, flip))
      }
    },
    ...renames(OPTIONS, FLAG, { withPseudoName: "withMetavar" }),
    ...advised(ARGS, {
      boolean: {
        message: "v4 has no boolean argument.",
        fix: 'Write `Argument.ChoiceWithValue(name, [["true", true], ["false", false]])`. v3 also took 1, y, yes, on, 0, n, no and off.'
      }
    }),
    ...renames(`${CLI}Prompt`, "effect/cli/Prompt", {
      ...Object.fromEntries(prompts),
      text: "String",
      integer: "Int",
      float: "Number"
    })
  },
  types: {
    ...renames(OPTIONS, FLAG, { Options: "Flag" }),
    ...renames(ARGS, ARGUMENT, { Args: "Argument" }),
    ...renames(`${CLI}Prompt`, "effect/cli/Prompt", {
      ...Object.fromEntries(promptTypes),
      "Prompt.IntegerOptions": "IntOptions",
      "Prompt.FloatOptions": "NumberOptions",
      "All.PromptAny": "Any"
    })
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "the pipe of a flag or an argument",
      becomes: "The same pipe, with a boolean's default, and with any default after the fallbacks",
      isCertain: true,
      when: isParameterPipe,
      rewrite: rewriteParameterPipe
    })
  ]
})
