import { Refusal } from "../refusal.js"

export interface CommandOptions {
  readonly base: string
}

export async function runCommand(_paths: ReadonlyArray<string>, _options: CommandOptions): Promise<number> {
  throw new Refusal("verify is not built yet.")
}
