import { importsLibrary, type MethodRule, moduleOf } from "../../../src/kit/index.js"
import { askNature, natureOf } from "../../effect/values/nature.js"

/** `isCommonName`: other libraries have it too, so an unknown receiver is reported only in a file that imports effect. */
export const schemaMethod = ({
  isCommonName,
  ...rule
}: MethodRule & { readonly isCommonName?: boolean }): MethodRule => ({
  ...rule,
  rewrite: (use) => {
    const nature = use.start && (natureOf(use.start) ?? askNature(use.start))
    if (nature === "schema") return rule.rewrite(use)
    if (nature !== undefined || (isCommonName && !importsLibrary(moduleOf(use.node)))) return undefined
    return use.manual({
      message: "Neither the bindings nor the types tell whether this method is called on a schema.",
      fix: `If it is a schema, write ${rule.becomes}. If not, there is nothing to do.`
    })
  }
})
