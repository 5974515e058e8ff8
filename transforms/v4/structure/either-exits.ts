// The part of the `either-to-result` transform for the ways in which an Either, or its module, leaves a file.
import {
  annotationOf,
  apiOf,
  type Call,
  calleeApiOf,
  type Context,
  copied,
  definitionOf,
  isFunction,
  isMember,
  isUnrelated,
  keyOf,
  moduleOf,
  type Node,
  type NodeOf,
  objectLiteral,
  onSyntax,
  parentOf,
  type Part,
  patch,
  quoted,
  reference,
  type Replacement,
  statementOf,
  type SyntaxRule,
  textOf,
  verbatim
} from "../../../src/kit/index.js"
import { holdsEithers, isReachedByEither } from "../../effect/values/eithers.js"
import { natureOf } from "../../effect/values/nature.js"
import { resultNames } from "./either-names.js"
import { mentionsEither } from "./either-reads.js"

const SERIALIZES = /^(stringify|json|postMessage|structuredClone)$/
const KNOWS_SIDES = /["'](Left|Right)["']|\.(left|right)\b/

const isEither = (value: Node): boolean =>
  natureOf(value) === "either" || (natureOf(value) === undefined && isReachedByEither(value) === true)

/** A parameter that no rule will follow, in a function that knows v3's names. */
function readsOldNames(callee: Node, index: number): boolean {
  const fn = apiOf(callee) === undefined ? definitionOf(callee) : undefined
  const parameter = isFunction(fn) ? fn.params[index] : undefined
  const type = parameter && annotationOf(parameter)
  if (!fn || !parameter) return false
  if (isUnrelated(callee)) return KNOWS_SIDES.test(textOf(fn) + (type ? textOf(definitionOf(type)) : ""))
  return type !== undefined && natureOf(type) !== "either" && /["'](Left|Right)["']/.test(textOf(definitionOf(type)))
}

function reportArguments({ callee, arguments: args }: Call, use: Context): undefined {
  const [first] = args
  const name = callee.type === "Identifier" ? callee.name : (keyOf(callee) ?? "")
  const parts =
    first && SERIALIZES.test(name)
      ? [
          first,
          ...(objectLiteral(first)?.properties ?? []).flatMap((entry) =>
            entry.type === "ObjectProperty" ? entry.value : []
          )
        ]
      : []
  if (parts.some(isEither)) {
    use.review({
      message:
        'A Result turns into JSON as `{ _tag: "Success", success }` or `{ _tag: "Failure", failure }`, which a reader of v3\'s form does not take.',
      fix: "Encode it with the schema that reads it, or update the reader."
    })
  }
  const isOverEithers = (callback: Node): boolean =>
    isMember(callee) && isUnrelated(callback) && readsOldNames(callback, 0) && holdsEithers(callee.object)
  for (const [index, argument] of args.entries()) {
    if (isOverEithers(argument) || (readsOldNames(callee, index) && isEither(argument)))
      use.manual(
        {
          message: "This Either is now a Result, but the function that takes it knows `Left` and `Right`.",
          fix: 'Give its parameter the type `Result.Result`, and use "Failure", "Success", `.failure` and `.success` there.'
        },
        argument
      )
  }
}

/** The export keeps its name, so that files which import it go on compiling. */
export function exportedAs(local: Part, { exported, exportKind }: NodeOf<"ExportSpecifier">): Part {
  const alias = local === textOf(exported) ? "" : [" as ", verbatim(textOf(exported))]
  return [exportKind === "type" ? "type " : "", local, alias]
}

function reexport(specifier: NodeOf<"ExportSpecifier">): Part | undefined {
  const statement = parentOf(specifier)
  const source = statement?.type === "ExportNamedDeclaration" ? statement.source?.value : undefined
  const isModule =
    source === undefined
      ? apiOf(specifier.local) === "Either"
      : source === "effect" && specifier.local.name === "Either"
  if (!isModule) return undefined
  return exportedAs(source === undefined ? reference("Result") : "Result", specifier)
}

function reexportFromModule(statement: NodeOf<"ExportNamedDeclaration" | "ExportAllDeclaration">): Part | undefined {
  const changes: Array<Replacement> = []
  for (const specifier of "specifiers" in statement ? statement.specifiers : []) {
    if (specifier.type !== "ExportSpecifier") {
      changes.push([specifier, copied(specifier, textOf(specifier))])
      continue
    }
    const name = specifier.local.name === "Either" ? "Result" : resultNames[specifier.local.name]
    if (name === undefined) return undefined
    changes.push([specifier, exportedAs(name, specifier)])
  }
  return statement.source ? patch(statement, [...changes, [statement.source, quoted("effect/Result")]]) : undefined
}

export const eitherExits: ReadonlyArray<SyntaxRule> = [
  onSyntax(["CallExpression"], {
    api: "Either",
    becomes: "A finding where an Either is turned into JSON, or given to a function that knows only its v3 names",
    when: (call) => call.arguments.length > 0 && calleeApiOf(call) === undefined && mentionsEither(moduleOf(call)),
    rewrite: reportArguments
  }),
  onSyntax(["ExportSpecifier"], {
    api: "re-export",
    becomes: "A barrel that passes on the Either module passes on Result, under the same name",
    isCertain: true,
    rewrite: reexport
  }),
  onSyntax(["ExportNamedDeclaration", "ExportAllDeclaration"], {
    api: "re-export",
    becomes: 'Likewise for what it exports from "effect/Either"',
    isCertain: true,
    when: (statement) => statement.source?.value === "effect/Either",
    rewrite: reexportFromModule
  }),
  onSyntax(["Identifier"], {
    api: "re-export",
    becomes: "Likewise for an exported constant",
    isCertain: true,
    within: ["VariableDeclarator"],
    when: (name) =>
      statementOf(name).type === "ExportNamedDeclaration" &&
      (parentOf(name) as NodeOf<"VariableDeclarator">).init === name &&
      apiOf(name) === "Either",
    rewrite: (name) =>
      (parentOf(name) as NodeOf<"VariableDeclarator">).id.type === "Identifier" ? reference("Result") : undefined
  })
]
