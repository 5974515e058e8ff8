// A written type that in v3 also took other handles.
import { inTicks, type PlainRule, withName } from "../../../src/kit/index.js"
import { type Handle, handlesTyped } from "./handles.js"

export const handleTypeRule = (api: string, own: Handle): PlainRule => ({
  becomes: `${inTicks(api)}, or the type of the handle that the file gives it`,
  rewrite(use) {
    const [handle = own, ...others] = handlesTyped(use.node)
    if (others.length > 0) {
      return use.manual({
        message: `This is given a ${[handle, ...others].join(" and a ")}, which have no common type in v4.`,
        fix: "Take the Effects that the code needs in place of the handle, or write one function for each kind."
      })
    }
    return handle === own ? undefined : withName(use, `${handle === "Subscription" ? "PubSub" : handle}.${handle}`)
  }
})
