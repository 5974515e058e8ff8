import { Schema } from "effect"

// TODO(schema-codemod): Schema.TemplateLiteral: Use their text, such as `Schema.Literals(["true", "false"])`.
export const Flag = Schema.TemplateLiteral(["debug=", Schema.Literals([true, false])])
