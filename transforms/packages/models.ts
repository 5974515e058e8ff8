import {
  code,
  constant,
  defineTransform,
  descendantsOf,
  keyOf,
  parentOf,
  type PlainRule,
  renamed,
  table,
  withName
} from "../../src/kit/index.js"
import { type Gap, helperDocs, helperOr } from "../effect/helpers/faithful.js"
import { withJsonSchema } from "./platform/forms.js"
import { advised, noted, renames, reviewed, takingAnArray } from "./services/rows.js"
import { undefinedStamp } from "./services/stamps.js"

const OLD = "@effect/sql/Model"
const MODEL = "effect/schema/Model"
const VARIANTS = "@effect/experimental/VariantSchema"

const builtBy = (helper: string, gap: Gap): PlainRule => ({
  ...helperDocs(helper, gap),
  rewrite: (use) => {
    const name = helperOr(use, helper, gap)
    return name && withName(use, name)
  }
})

const schemas = { BooleanFromNumber: "Schema.BooleanFromBit", DateTimeFromDate: "Schema.DateTimeUtcFromDate" }

const wholeMillis = {
  message: "v4 rejects fractional milliseconds, and takes the time in `make`, not when the row is encoded.",
  fix: "Check that the column holds whole numbers."
}

const fromBytes = (to: string): PlainRule => ({
  becomes: `\`Model.${to}\`, with a \`manual\` finding`,
  differs: "v4 gives the old name to a UUID that is text.",
  rewrite: (use) => {
    use.manual({
      message: "v4 makes the UUID in `make`, and takes only a schema built on `Model.Uint8Array`.",
      fix: 'Declare the id as `Model.Uint8Array.pipe(Schema.brand("Id"))`, and build rows with `insert.make`.'
    })
    return withName(use, `${MODEL}.${to}`)
  }
})

const variantsMade: PlainRule = {
  becomes: "The same. If `FieldOnly`, `FieldExcept`, `Union` or `fieldFromKey` may be taken from it, a finding",
  rewrite: (use) => {
    const holder = parentOf(use.node)
    const pattern = holder?.type === "VariableDeclarator" && holder.id.type === "ObjectPattern" ? holder.id : undefined
    const isChanged = (key = ""): boolean => /^(FieldOnly|FieldExcept|Union|fieldFromKey)$/.test(key)
    if (pattern && !descendantsOf(pattern).some((each) => isChanged(keyOf(each)))) return undefined
    return use.manual({
      message:
        "Of what this returns, `FieldOnly`, `FieldExcept` and `Union` now take one array, and `fieldFromKey` is gone.",
      fix: "Put their arguments in an array. Rename keys with `Schema.encodeKeys` on the variant."
    })
  }
}

export default defineTransform({
  id: "models",
  kind: "restructure",
  summary: "Keeps the variants of a Model, the rows that it stores and the results of its repository",
  rules: {
    [`${OLD}.Generated`]: {
      becomes: '`Model.FieldOnly(["select", "update", "json"])`. `GeneratedByDb` would leave it out of `update`',
      rewrite: (use) => withName(use, code`${`${MODEL}.FieldOnly`}(["select", "update", "json"])`)
    },
    ...table(OLD, schemas, (to) => ({ ...constant(to, ""), example: undefined })),
    ...table(OLD, { "FieldOnly FieldExcept Union": null }, (_, api) => takingAnArray(api.replace(OLD, MODEL))),
    ...table(OLD, { UuidV4Insert: "UuidV4BytesInsert", UuidV4WithGenerate: "UuidV4BytesWithGenerate" }, fromBytes),
    [`${OLD}.JsonFromString`]: withJsonSchema("both"),
    [`${OLD}.FieldOption`]: noted(
      "model-options",
      "The variant `json` now accepts `null`, and none accepts `undefined`."
    ),
    ...table(
      OLD,
      {
        [`DateTimeInsert DateTimeInsertFromDate DateTimeUpdate DateTimeUpdateFromDate DateWithNow DateTimeWithNow
          DateTimeFromDateWithNow`]: "The time is taken in `make`, not when the row is encoded."
      },
      (differs) => noted("model-stamps", differs)
    ),
    ...table(
      OLD,
      { "DateTimeInsertFromNumber DateTimeUpdateFromNumber DateTimeFromNumberWithNow": wholeMillis },
      reviewed
    ),
    [`${OLD}.makeRepository`]: builtBy("repositoryOrDie", {
      nearest: "effect/sql/SqlModel.makeRepository",
      differs: "v4's `findById` fails with NoSuchElementError where v3 gave `None`, and what was a defect is a failure."
    }),
    [`${OLD}.makeDataLoaders`]: builtBy("loadersOrDie", {
      differs: "v4's `SqlModel.makeResolvers` gives resolvers, not functions, and a missing row is a failure."
    }),
    ...advised(OLD, {
      fieldFromKey: {
        message: "In v4 a field cannot rename its key.",
        fix: "Apply `Schema.encodeKeys` to each variant that needs it, or give the client `transformResultNames` and `transformQueryNames`."
      }
    }),
    [`${VARIANTS}.make`]: variantsMade,
    ...advised(VARIANTS, {
      Overrideable: {
        message: "v4 takes one schema, and fills the value in `make`, not when it is encoded.",
        fix: "Write `VariantSchema.Overrideable(schema, { defaultValue })`, where `defaultValue` is an Effect."
      }
    })
  },
  types: {
    ...table(OLD, schemas, (to) => renamed(to)),
    ...renames(OLD, MODEL, { AnyNoContext: "Any", UuidV4Insert: "UuidV4BytesInsert" }),
    [`${OLD}.Generated`]: {
      becomes: "`VariantSchema.Field` of the three variants",
      rewrite: ({ args: [schema] }) =>
        schema &&
        code`effect/schema/VariantSchema.Field<{ readonly select: ${schema}; readonly update: ${schema}; readonly json: ${schema} }>`
    },
    ...advised(VARIANTS, {
      Overrideable: { message: "v4's type takes the schema.", fix: "Write `Overrideable<typeof schema>`." }
    })
  },
  syntax: [undefinedStamp]
})
