import { Schema as S } from "effect"

process.exit(9)
enum Mode {
  Fast = "fast"
}
const Port = S.Int

const Config = S.Struct({ port: Port, mode: S.Enum(Mode) })
export const load = S.decodeUnknownSync(Config)

export async function handle(request: Request) {
  const longest = 8
  const Body = S.Struct({ name: S.String.check(S.isMinLength(longest)) })
  return [S.decodeUnknownSync(Body)(await request.json()), S.decodeUnknownResult(S.DateFromString)(request.url)]
}

export const fresh = () => S.Array(S.String)
export const page = (item: S.Top) => S.Array(item)
export class Store {
  parse(text: string) {
    return S.decodeUnknownSync(S.URL)(text)
  }
}

export function limited() {
  const most = process.exit(9)
  return S.Int.check(S.isLessThan(most))
}

export const isFlag = S.is(S.Boolean)
