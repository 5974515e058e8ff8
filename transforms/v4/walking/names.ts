// The names of SchemaAST that have a counterpart in v4.
import {
  code,
  inTicks,
  parentOf,
  type PlainRule,
  quoted,
  type Rules,
  table,
  typeArgumentsOf,
  withName
} from "../../../src/kit/index.js"
import { inWalker, walker } from "./advice.js"

const KEYWORDS = ["String", "Number", "Boolean", "BigInt", "Symbol", "Undefined", "Void", "Never", "Unknown", "Any"]

/** The `_tag` of each kind of node, which also names its type and its guard. */
export const TAGS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(KEYWORDS.map((name) => [`${name}Keyword`, name])),
  TypeLiteral: "Objects",
  TupleType: "Arrays",
  Enums: "Enum"
}

const counterpart = (name: string): PlainRule => ({
  becomes: `\`SchemaAST.${name}\`, with a \`manual\` finding for the declaration`,
  differs: walker.message,
  rewrite: (use) => inWalker(use, withName(use, `SchemaAST.${name}`))
})

const uncapitalized = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1)

const annotationKey = (_: unknown, api: string): PlainRule => {
  const key = api.replace(/^SchemaAST\.|AnnotationId$/g, "").toLowerCase()
  return {
    becomes: inTicks(`"${key}"`),
    // The key of an object is left to the rules for annotations.
    rewrite: (use) =>
      use.node.type.startsWith("TS") || parentOf(use.node)?.type === "ObjectProperty"
        ? use.manual(walker)
        : inWalker(use, quoted(key))
  }
}

export const nodeRules: Rules<PlainRule> = {
  ...table(
    "SchemaAST",
    {
      ...Object.fromEntries(Object.entries(TAGS).map(([old, tag]) => [`is${old}`, `is${tag}`])),
      ...Object.fromEntries(KEYWORDS.map(uncapitalized).map((name) => [`${name}Keyword`, name])),
      typeAST: "toType",
      "encodedAST encodedBoundAST": "toEncoded"
    },
    counterpart
  ),
  ...table(
    "SchemaAST",
    { ["Title Description Identifier Examples Default Documentation".replace(/\w+/g, "$&AnnotationId")]: 0 },
    annotationKey
  )
}

const plainType = (text: string): PlainRule => ({ becomes: inTicks(text), rewrite: () => text })

export const nodeTypes: Rules<PlainRule> = {
  // The elements of a tuple are nodes themselves, where v3 wrapped them.
  ...table("SchemaAST", { ...TAGS, "Type OptionalType": "AST" }, counterpart),
  ...table(
    "SchemaAST",
    {
      "TitleAnnotation DescriptionAnnotation IdentifierAnnotation DocumentationAnnotation": "string",
      JSONSchemaAnnotation: "object"
    },
    plainType
  ),
  "SchemaAST.ExamplesAnnotation": {
    becomes: "`ReadonlyArray<A>`",
    rewrite: ({ node }) => code`ReadonlyArray<${typeArgumentsOf(node)}>`
  }
}
