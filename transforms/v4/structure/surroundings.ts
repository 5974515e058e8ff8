// What a file or the project around it holds.
import {
  apiOf,
  definitionOf,
  filesMentioning,
  isMember,
  mentions,
  type Module,
  type Node,
  parentOf,
  perModule,
  usesOf
} from "../../../src/kit/index.js"
import { shapeOf } from "../../effect/shapes/shapes.js"

export const inFile =
  (pattern: RegExp) =>
  ({ program }: Module): boolean =>
    mentions(program, pattern)

/** Whether any file of the run has such text. */
export const inProject =
  (pattern: RegExp) =>
  ({ program }: Module): boolean =>
    filesMentioning(program, pattern).length > 0 || mentions(program, pattern)

/** The definitions of the schemas that a file declares or imports under a capitalised name. */
export const namedSchemasIn = perModule(({ identifiers }): Array<Node> =>
  [...identifiers].flatMap(([name, [first]]) => {
    const holder = first && /^[A-Z]/.test(name) ? parentOf(first) : undefined
    const named = isMember(holder) && holder.property === first ? holder : first
    const schema = holder?.type === "ImportSpecifier" ? usesOf(holder.local)[0] : named
    return holder && schema && apiOf(schema) === undefined && shapeOf(schema) ? definitionOf(schema) : []
  })
)
