// The names that libraries export.
import { memo } from "../support/memo.js"
import type { Library } from "./library.js"

/** `path` starts at the package's root: `lib/A` and `A` from `lib` are both `["A"]`. */
export interface External {
  readonly kind: "external"
  readonly package: string
  readonly path: ReadonlyArray<string>
  /** `A.b` for the library and the generated helpers; other packages lead with their name: `zod/string`. */
  readonly api: string
  /** The same object each time: a run asks for a few hundred names, many thousand times. */
  readonly member: (name: string) => External
}

function create(library: Library, name: string, path: ReadonlyArray<string>): External {
  const member = memo((next: string) => create(library, name, [...path, next]))
  const api = (name === library.name ? "" : `${name}/`) + path.join(".")
  return { kind: "external", package: name, path, api: library.synonyms?.get(api) ?? api, member }
}

const rootsOf = memo((library: Library) => memo((name: string) => create(library, name, [])))

export const external = (library: Library, name: string, path: ReadonlyArray<string>): External =>
  path.reduce((owner, member) => owner.member(member), rootsOf(library)(name))

const namesOf = memo((library: Library) =>
  memo((api: string): External => {
    const slash = api.lastIndexOf("/")
    return external(library, slash < 0 ? library.name : api.slice(0, slash), api.slice(slash + 1).split("."))
  })
)

export const externalNamed = (library: Library, api: string): External => namesOf(library)(api)
