import { HttpApiBuilder, HttpServer } from "@effect/platform"
import { Layer } from "effect"
import { Library } from "../api"
import { Shelf } from "../domain"
import { DeskLive, LoansLive } from "./handlers"

const ShelfLive = Layer.succeed(
  Shelf,
  new Map([
    [1, { id: 1, due: new Date(0), fine: undefined }],
    [2, { id: 2, due: new Date(0), fine: 1.5 }]
  ])
)
const LibraryLive = HttpApiBuilder.api(Library).pipe(Layer.provide([LoansLive, DeskLive]), Layer.provide(ShelfLive))

export const { handler } = HttpApiBuilder.toWebHandler(Layer.mergeAll(LibraryLive, HttpServer.layerContext))
