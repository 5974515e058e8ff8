import { List } from "effect"

export function describe(list: List.List<string>) {
  switch (list._tag) {
    case "Nil":
      return "nothing"
    case "Cons":
      return "something"
  }
}

export function split(list: List.Cons<string>) {
  const { head, tail } = list
  return [head, tail]
}
