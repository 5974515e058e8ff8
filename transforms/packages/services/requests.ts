// v3 encoded any object with a class's fields. v4 encodes only an instance.
import {
  calleeApiOf,
  code,
  constantOf,
  definitionOf,
  isCall,
  isClass,
  isMember,
  keyOf,
  moduleOf,
  type Node,
  objectOf,
  onSyntax,
  parentOf,
  type Part,
  propertyOf,
  type SyntaxRule,
  textOf,
  unwrap,
  valueOf,
  verbatim
} from "../../../src/kit/index.js"
import { projectMentions } from "../errors/family.js"

const HINT = /Sql(Schema|Resolver)/

/** The class that the query or resolver behind this callee takes as its request. */
function requestClassOf(callee: Node): Node | undefined {
  const isExecuted = isMember(callee) && keyOf(callee) === "execute"
  const source = unwrap(constantOf(isExecuted ? callee.object : callee))
  const made = source.type === "YieldExpression" ? (source.argument ?? undefined) : source
  const isOurs = isCall(made) && /^@effect\/sql\/Sql(Schema|Resolver)\./.test(calleeApiOf(made) ?? "")
  const options = isOurs ? objectOf(made.arguments.at(-1)) : undefined
  const request = options && propertyOf(options, "Request")
  return request && isClass(definitionOf(valueOf(request))) ? valueOf(request) : undefined
}

function classTaking(row: Node): Node | undefined {
  const holder = projectMentions(row, HINT) ? parentOf(row) : undefined
  return isCall(holder) && holder.arguments[0] === row ? requestClassOf(holder.callee) : undefined
}

export const plainRequest: SyntaxRule = onSyntax(["ObjectExpression"], {
  api: "a plain object for a request that is a class",
  becomes: "`new Request({ ... })`",
  within: ["CallExpression"],
  when: (row) => classTaking(row) !== undefined,
  rewrite: (row, use): Part | undefined => {
    const name = classTaking(row) as Node
    return moduleOf(name) === moduleOf(row)
      ? code`new ${verbatim(textOf(name))}(${row})`
      : use.manual({
          message: "This query's request is a class, and v4 encodes only its instances.",
          fix: `Pass \`new ${textOf(name)}({ ... })\`.`
        })
  }
})
