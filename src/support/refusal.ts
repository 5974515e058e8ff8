/** Bad usage, or a reason not to start. Nothing has been touched when one is thrown; the CLI exits with 2. */
export class Refusal extends Error {
  override readonly name = "Refusal"
}
