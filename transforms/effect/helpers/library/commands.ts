import { ChildProcess } from "effect/process"

/**
 * A command with further options. Variables are added to the parent's environment. Of a pipeline, the first command
 * takes `stdin`, the last one `stdout` and `stderr`, and all take the rest.
 */
export const withCommandOptions =
  (added: ChildProcess.CommandOptions) =>
  (command: ChildProcess.Command): ChildProcess.Command => {
    if (ChildProcess.isPipedCommand(command)) {
      const { stdin, stdout, stderr, ...shared } = added
      const left = withCommandOptions({ ...shared, ...(stdin && { stdin }) })(command.left)
      const right = withCommandOptions({ ...shared, ...(stdout && { stdout }), ...(stderr && { stderr }) })(
        command.right
      )
      return ChildProcess.pipeTo(left, right, command.options)
    }
    const defined = Object.entries(added.env ?? {}).filter(([, value]) => value !== undefined)
    const env = { ...command.options.env, ...Object.fromEntries(defined) }
    return ChildProcess.make(command.command, command.args, { extendEnv: true, ...command.options, ...added, env })
  }
