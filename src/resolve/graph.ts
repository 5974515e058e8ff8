import { FileError } from "../parse/parse.js"
import { readSource } from "../parse/read.js"
import { createModule, type GraphHost, type Module, type Modules } from "./module.js"

/** Some 80 MB of trees. */
const NODE_BUDGET = 400_000

/** The project's modules at one moment, each parsed when it is first asked for. */
export class Graph implements Modules {
  private readonly modules = new Map<string, Module | FileError>()
  private nodeCount = 0
  private nodeCountAtLastTrim = 0
  private largestStep = 0

  constructor(readonly host: GraphHost) {}

  /** Throws a `FileError` if the file cannot be read or parsed. */
  load(file: string): Module {
    const module = this.modules.get(file) ?? this.create(file)
    this.modules.set(file, module)
    if (module instanceof FileError) throw module
    return module
  }

  /** For files that are only consulted: one that does not load tells nothing. */
  consult(file: string): Module | undefined {
    try {
      return this.load(file)
    } catch {
      return undefined
    }
  }

  /**
   * Lets all trees go once there are many, to be parsed again on demand. They refer to each other, so it is all or none.
   * If one step needs more than the budget, as behind a large barrel, the budget follows.
   */
  trim(): void {
    this.largestStep = Math.max(this.largestStep, this.nodeCount - this.nodeCountAtLastTrim)
    if (this.nodeCount > Math.max(NODE_BUDGET, 2 * this.largestStep)) {
      this.modules.clear()
      this.nodeCount = 0
    }
    this.nodeCountAtLastTrim = this.nodeCount
  }

  private create(file: string): Module | FileError {
    try {
      const { texts, read = (other) => readSource(other).text } = this.host
      const module = createModule(file, texts.get(file) ?? read(file), this)
      this.nodeCount += module.nodeCount
      return module
    } catch (error) {
      return error instanceof FileError ? error : new FileError((error as Error).message)
    }
  }
}
