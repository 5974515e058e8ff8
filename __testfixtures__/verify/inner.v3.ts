import { Schema as S } from "effect"

process.exit(9)
enum Mode {
  Fast = "fast"
}
const Port = S.Int.pipe(S.lessThan(65_536))
const Config = S.Struct({ port: Port, mode: S.Enums(Mode) })
export const load = S.decodeUnknownSync(Config)

export async function handle(request: Request) {
  const longest = 8
  const Body = S.Struct({ name: S.String.pipe(S.maxLength(longest)) })
  return [S.decodeUnknownSync(Body)(await request.json()), S.decodeUnknownEither(S.Date)(request.url)]
}

export const fresh = () => S.NonEmptyArray(S.String)
export const page = (item: S.Schema.Any) => S.Array(item)
export class Store {
  parse(text: string) {
    return S.decodeSync(S.URL)(text)
  }
}

export function limited() {
  const most = process.exit(9)
  return S.Int.pipe(S.lessThan(most))
}

const Inlined = S.Boolean
export const isFlag = S.is(Inlined)
