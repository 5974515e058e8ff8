import {
  apiOf,
  type Call,
  call,
  code,
  type Context,
  hole,
  keyOf,
  type Member,
  type Node,
  onSyntax,
  ownerOf,
  type Part,
  patch,
  rangeOf,
  receiver,
  type Replacement,
  textOf
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy } from "./old-api/define.js"
import { ANNOTATORS, inOldPackage, oldCalleeOf, runtimeNameOf, withoutPackage } from "./old-api/names.js"
import { pipeOf, stepsOf } from "./reading/steps.js"
import { mayBeBefore } from "./releases/release.js"

// effect's names count too: an earlier run may have moved the schema, and calling one of effect's is never right.
const BRAND = /^(@effect\/schema\/)?Schema\.(brand|BrandSchema)$/

function isBranded(node: Node): boolean {
  const { links, start } = stepsOf(node)
  const last = links.find(
    ({ api }) => !api?.endsWith(".annotations") && !ANNOTATORS.includes(withoutPackage(api) ?? "")
  )
  return BRAND.test((last ? last.api : start.type === "TSTypeReference" ? apiOf(start.typeName) : undefined) ?? "")
}

const TAKES_FUNCTION = /^(map|flatMap|then|andThen|mapValues)$/

/** The arguments that `node` will call. */
function functionsPassedTo(node: Call): ReadonlyArray<Node> {
  const steps = pipeOf(node)?.links.map((link) => link.node)
  return steps ?? (TAKES_FUNCTION.test(keyOf(node.callee) ?? "") && !oldCalleeOf(node) ? node.arguments.slice(-1) : [])
}

function asConstructor(node: Call, context: Context): Part | undefined {
  if (!mayBeBefore(context, "0.67")) return undefined
  if (isBranded(node.callee)) {
    context.note("brand-constructors")
    return code`${receiver(node.callee)}.make${hole({ start: rangeOf(node.callee).end, end: rangeOf(node).end })}`
  }
  if (runtimeNameOf(node.callee) === "Brand.all" || oldCalleeOf(node) === "Schema.fromBrand")
    return node.arguments.some(isBranded)
      ? context.manual({
          message: "A branded schema is no longer a brand constructor.",
          fix: "Apply its filters and `Schema.brand` to the schema itself, or pass a `Brand.refined` constructor."
        })
      : undefined
  const replacements = functionsPassedTo(node)
    .filter((each) => (each.type === "Identifier" || ownerOf(each)) && isBranded(each))
    .map((each): Replacement => {
      const name = /\bvalue\b/.test(textOf(each)) ? "input" : "value"
      return [each, code`(${name}) => ${each}.make(${name})`]
    })
  return replacements.length > 0 ? patch(node, replacements) : undefined
}

const RUNNERS: Readonly<Record<string, string>> = {
  option: "validateOption",
  either: "validateEither",
  is: "is",
  refine: "is"
}

const eitherGap = "Its error is now a ParseError, not a list of `{ message, meta }`."

function constructorMember(node: Member, context: Context): Part | undefined {
  const name = keyOf(node) ?? ""
  if (!Object.hasOwn(RUNNERS, name) || !mayBeBefore(context, "0.67") || !isBranded(node.object)) return undefined
  if (name === "either") context.review({ message: eitherGap, fix: "Read the error's `message`." })
  return call(`Schema.${RUNNERS[name]}`, node.object)
}

export default defineLegacy({
  id: "legacy-brands",
  summary: 'Turns a call of a branded schema, Id("x"), into Id.make("x")',
  syntax: [
    onSyntax(["CallExpression"], {
      api: inOldPackage("Schema.brand"),
      becomes: "`Id(x)` becomes `Id.make(x)`, also where `Id` is passed to `map` or a pipe",
      example: writtenFor("0.64.20", 'Schema.string.pipe(Schema.brand("Id"))("a")'),
      rewrite: asConstructor
    }),
    onSyntax(["MemberExpression"], {
      api: inOldPackage("Schema.brand.option"),
      becomes: "`Id.option`, `Id.either` and `Id.is` become `validateOption(Id)`, `validateEither(Id)` and `is(Id)`",
      differs: `\`Id.either\`: ${eitherGap}`,
      example: writtenFor("0.64.20", 'Schema.string.pipe(Schema.brand("Id")).is("a")'),
      rewrite: constructorMember
    })
  ]
})
