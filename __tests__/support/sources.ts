// A small module that shows whether it was migrated never, once or twice: the two names trade places.
const sample = (head, name, wire, value) =>
  `${head}\nexport const ${name} = Schema.Struct({ wire: Schema.${wire}, value: Schema.${value} })\n`

export const IMPORT = 'import { Schema } from "effect"'
export const oldCode = (name = "A", head = IMPORT) => sample(head, name, "Date", "DateFromSelf")
export const newCode = (name = "A", head = IMPORT) => sample(head, name, "DateFromString", "Date")
export const migrated = (text) =>
  text.replace(/\.Date(FromSelf)?\b/g, (_, self) => (self ? ".Date" : ".DateFromString"))

/** Valid in both versions, with different meanings. */
export const ambiguous = `${IMPORT}\nexport const When = Schema.Date\n`
export const needsHelper = `${IMPORT}\nexport const Count = Schema.NumberFromString\n`
export const needsAPerson = `${IMPORT}\ndeclare const bag: () => never\nexport const M = Schema.ReadonlyMapFromSelf(bag())\n`

export const LEDGER = ".schema-codemod.json"
export const manifest = (effect, more = {}) => JSON.stringify({ type: "module", dependencies: { effect }, ...more })

export const filesWith = (report, status) =>
  report.files.filter((each) => each.status === status).map(({ file }) => file)
export const errorsOf = (report) =>
  Object.fromEntries(report.files.filter(({ error }) => error).map(({ file, error }) => [file, error]))
