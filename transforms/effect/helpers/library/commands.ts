interface CommandSettings {
  readonly env?: Readonly<Record<string, string | undefined>>
  readonly [option: string]: unknown
}

/**
 * A copy of a `ChildProcess` command with further options. Variables are added to the parent's environment. Of a
 * pipeline, the first command takes `stdin`, the last one `stdout` and `stderr`, and all take the rest.
 */
export const withCommandOptions =
  (added: CommandSettings) =>
  <Command extends object>(command: Command): Command => {
    const copy = (changes: object): Command =>
      Object.assign(Object.create(Object.getPrototypeOf(command)), command, changes)
    const without = (...keys: Array<string>) =>
      Object.fromEntries(Object.entries(added).filter(([key]) => !keys.includes(key)))
    if ("left" in command && "right" in command)
      return copy({
        left: withCommandOptions(without("stdout", "stderr"))(Object(command.left)),
        right: withCommandOptions(without("stdin"))(Object(command.right))
      })
    const options: CommandSettings = "options" in command ? Object(command.options) : {}
    const defined = Object.entries(added.env ?? {}).filter(([, value]) => value !== undefined)
    return copy({
      options: { extendEnv: true, ...options, ...added, env: { ...options.env, ...Object.fromEntries(defined) } }
    })
  }
