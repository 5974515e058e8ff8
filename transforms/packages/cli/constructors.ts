// What each constructor of a flag or an argument becomes.
import {
  type Advice,
  bagValues,
  call,
  calleeApiOf,
  code,
  constantOf,
  constantValueOf,
  type Context,
  isCall,
  itemsOf,
  type Node,
  object,
  objectOf,
  type Part,
  propertyOf,
  quoted,
  receiver,
  table,
  valueOf
} from "../../../src/kit/index.js"
import { helperIfFaithful, helperOr } from "../../effect/helpers/faithful.js"
import { CLI } from "./chains.js"

export const FLAG = "effect/cli/Flag"
export const ARGUMENT = "effect/cli/Argument"

export interface Built {
  readonly head: Part
  readonly steps?: ReadonlyArray<Part>
  /** A boolean's value when it is absent. It comes after any fallback. */
  readonly absent?: boolean
}

interface Given {
  readonly module: string
  readonly name: Part
  /** The arguments but the name. For an argument, the last is its settings. */
  readonly args: ReadonlyArray<Node>
  readonly nameNode: Node | undefined
}

export interface Constructor {
  readonly becomes: string
  readonly differs?: string
  readonly build: (given: Given, use: Context) => Built | undefined
}

function settingIn(bag: Node | undefined, key: string): Node | undefined {
  const settings = objectOf(bag)
  const property = settings && propertyOf(settings, key)
  return property && valueOf(property)
}

const unreadable: Advice = {
  message: "v4's boolean has no settings, and these are not written here.",
  fix: "Write `Flag.Boolean(name)`, then `withAlias`, `map` and `withDefault(false)`."
}

const plain = (to: string, taken = 0): Constructor => ({
  becomes: `\`${to}\``,
  build: ({ module, name, args }) => ({ head: call(`${module}.${to}`, name, ...args.slice(0, taken)) })
})

const absolute = "v4's constructor makes the path absolute, and cannot ask that it does not exist."

const path = (to: string): Constructor => ({
  becomes: "`String`, mapped with `SchemaCompat.checkPath`",
  differs: `Only with \`--prefer idiomatic\`, which writes \`${to}\`: ${absolute}`,
  build: ({ module, name, args: [bag] }, use) => {
    const exists =
      bag &&
      (objectOf(bag) ? settingIn(bag, "exists") && bagValues(bag, ["exists"])?.[0] : code`${receiver(bag)}.exists`)
    const helper = helperIfFaithful(use, "checkPath", absolute)
    const mustExist = constantValueOf(settingIn(bag, "exists")) === "yes" ? ["{ mustExist: true }"] : []
    if (helper === undefined) return { head: call(`${module}.${to}`, name, ...mustExist) }
    const check = call(helper, quoted(to.toLowerCase()), ...(exists ? [exists] : []))
    return { head: call(`${module}.String`, name), steps: [call(`${module}.mapEffect`, check)] }
  }
})

const read = (helper: string): Constructor => ({
  becomes: `\`String\`, mapped with \`SchemaCompat.${helper}\``,
  build: ({ module, name }, use) => {
    const reader = helperOr(use, helper, {
      differs: "v4's `FileText` gives the text without its path, and nothing gives bytes."
    })
    const head = call(`${module}.String`, name)
    return reader === undefined ? undefined : { head, steps: [call(`${module}.mapEffect`, reader)] }
  }
})

const parsed = (to: string, taken: number): Constructor => ({
  becomes: `\`${to}\``,
  build: ({ module, name, args }) => {
    const last = args[taken]
    const format = module === FLAG ? last : settingIn(last, "format") && bagValues(last, ["format"])?.[0]
    const options = format ? [object([code`format: ${format}`])] : []
    return { head: call(`${module}.${to}`, name, ...args.slice(0, taken), ...options) }
  }
})

const NEGATED = `${FLAG}.map((isGiven) => !isGiven)`

function namesIn(bag: Node | undefined, key: string): Array<string> | undefined {
  const setting = settingIn(bag, key)
  const written = setting && constantOf(setting)
  const items = written ? (written.type === "ArrayExpression" ? itemsOf(written.elements) : undefined) : []
  const names = items?.map(constantValueOf)
  return names?.every((name) => typeof name === "string") ? names : undefined
}

const boolean: Constructor = {
  becomes: "`Flag.Boolean`, with `Flag.withDefault(false)`: v4 would refuse a command line without it",
  differs: "`--no-name` is accepted too.",
  build: ({ name, nameNode, args: [bag] }, use) => {
    const [aliases, negations] = [namesIn(bag, "aliases"), namesIn(bag, "negationNames")]
    const setting = settingIn(bag, "ifPresent")
    const ifPresent = setting ? constantValueOf(setting) : true
    if ((bag && !objectOf(bag)) || !aliases || !negations || typeof ifPresent !== "boolean")
      return use.manual(unreadable)
    const others = negations.filter((each) => each !== `no-${constantValueOf(nameNode)}`)
    const steps = [
      ...aliases.map((alias) => call(`${FLAG}.withAlias`, quoted(alias))),
      ...others.map(
        (other) => code`${`${FLAG}.orElse`}(() => ${`${FLAG}.Boolean`}(${quoted(other)}).pipe(${NEGATED}))`
      ),
      ...(ifPresent ? [] : [NEGATED])
    ]
    return { head: call(`${FLAG}.Boolean`, name), steps, absent: !ifPresent }
  }
}

const pairs = "v4 takes one pair after each flag: `--define a=1 b=2` is refused."

const keyValueMap: Constructor = {
  becomes: "`Flag.KeyValuePair`, mapped to a HashMap, with a `review` finding",
  differs: pairs,
  build: ({ name, nameNode }, use) => {
    if (nameNode && isCall(constantOf(nameNode)))
      return use.manual({
        message: "v4 takes a name, not a flag.",
        fix: "Start from `Flag.KeyValuePair(name)`, which gives a record."
      })
    use.review({
      api: `${CLI}Options.keyValueMap`,
      message: pairs,
      fix: "Repeat the flag in scripts and documents: `--define a=1 --define b=2`."
    })
    const steps = [`${FLAG}.map((pairs) => HashMap.fromIterable(Object.entries(pairs)))`]
    return { head: call(`${FLAG}.KeyValuePair`, name), steps }
  }
}

const ofBoth = {
  text: plain("String"),
  integer: plain("Int"),
  float: { ...plain("Finite"), differs: '"NaN" and "Infinity" are refused.' },
  date: plain("Date"),
  "redacted secret": plain("Redacted"),
  file: path("File"),
  directory: path("Directory"),
  fileText: read("pathAndText"),
  fileContent: read("pathAndBytes"),
  fileParse: parsed("FileParse", 0),
  fileSchema: parsed("FileSchema", 1)
}

const flags = { boolean, keyValueMap, choice: plain("Literals", 1), choiceWithValue: plain("ChoiceWithValue", 1) }

export const constructors: Readonly<Record<string, Constructor>> = {
  ...table(`${CLI}Options`, { ...ofBoth, ...flags }, (row) => row),
  ...table(`${CLI}Args`, { ...ofBoth, path: path("Path"), choice: plain("ChoiceWithValue", 1) }, (row) => row)
}

/** v3 showed an argument without a name by its kind. */
function argumentName(kind: string, bag: Node | undefined): Part {
  const fallback = quoted(kind.replace(/^file.*/, "file"))
  if (bag && !objectOf(bag)) return code`${receiver(bag)}.name ?? ${fallback}`
  return (settingIn(bag, "name") && bagValues(bag, ["name"])?.[0]) ?? settingIn(bag, "name") ?? fallback
}

const BUILT_IN = /^(h|help|version|log-level|wizard|completions)$/

export function reviewName(name: Node | undefined, use: Context): void {
  if (BUILT_IN.test(String(constantValueOf(name))))
    use.review(
      {
        message: "The library has a flag of this name too. In v3 the library's won, and in v4 this one does.",
        fix: "Check that this is what users expect, or rename it."
      },
      name
    )
}

/** `undefined` if `node` calls no constructor, or has been reported. */
export function built(node: Node, use: Context): Built | undefined {
  const api = (isCall(node) && calleeApiOf(node)) || ""
  const row = constructors[api]
  if (!row || !isCall(node)) return undefined
  const [nameNode, ...rest] = node.arguments
  if (api.includes("Options")) {
    reviewName(nameNode, use)
    return nameNode && row.build({ module: FLAG, name: nameNode, nameNode, args: rest }, use)
  }
  const kind = api.replace(/.*\./, "")
  const name = argumentName(kind, node.arguments[/^(choice|fileSchema)$/.test(kind) ? 1 : 0])
  return row.build({ module: ARGUMENT, name, nameNode: undefined, args: node.arguments }, use)
}
