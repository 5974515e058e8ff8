// The names that libraries export.
import { memo } from "../memo.js"

/** `path` starts at the package's root: `effect/Schema` and `Schema` from `effect` are both `["Schema"]`. */
export interface External {
  readonly kind: "external"
  readonly package: string
  readonly path: ReadonlyArray<string>
  /** `Schema.Date` for effect and the generated helpers; other packages lead with their name: `zod/string`. */
  readonly api: string
  /** The same object each time: a run asks for a few hundred names, many thousand times. */
  readonly member: (name: string) => External
}

function create(name: string, path: ReadonlyArray<string>): External {
  return {
    kind: "external",
    package: name,
    path,
    api: name === "effect" ? path.join(".") : `${name}/${path.join(".")}`,
    member: memo((member) => create(name, [...path, member]))
  }
}

const rootOf = memo((name: string) => create(name, []))

export const external = (name: string, path: ReadonlyArray<string>): External =>
  path.reduce((owner, member) => owner.member(member), rootOf(name))

export const externalNamed = memo((api: string): External => {
  const slash = api.lastIndexOf("/")
  return external(slash < 0 ? "effect" : api.slice(0, slash), api.slice(slash + 1).split("."))
})
