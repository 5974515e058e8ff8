// What the search works with, and what it finds in a brand's way.
import type { Revision } from "../../../src/run/revision.js"
import type { OldErrors } from "../../../src/types/revisions/errors.js"
import type { Workspace } from "../../../src/types/revisions/workspace.js"
import type { Brand } from "../declarations/site.js"
import type { Editor } from "../output/editor.js"
import type { Remark } from "../output/fix.js"
import type { GeneratedModules } from "../output/generated.js"

export interface Tools {
  /** The project as the run found it. Every trial starts from there. */
  readonly base: Revision
  readonly workspace: Workspace
  readonly oldErrors: OldErrors
  readonly editor: Editor
  readonly modules: GeneratedModules
  readonly isEditable: (file: string) => boolean
}

/** A use that keeps a brand as it is. Its offset is into the base. */
export interface Blocker extends Omit<Remark, "api"> {
  /** The brands whose newtypes are at the use. One of them is probably at fault. */
  readonly suspects: ReadonlyArray<Brand>
  /** The widened bounds that the use lies under, which may be at fault instead. */
  readonly bounds?: ReadonlyArray<string>
}
