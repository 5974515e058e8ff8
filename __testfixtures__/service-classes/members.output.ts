import * as Context from "effect/Context";
import * as E from "effect/Effect";
import * as Layer from "effect/Layer";

class Stage extends Context.Service<Stage>()("Stage", { make: E.map(E.succeed({ name: "dev" } as const), (service) => ({
  ...service,
  // Was a method of the instance.
  shout() {
    return this.name.toUpperCase();
  }
})) }) {
  static readonly Default = Layer.effect(this, this.make);
  static readonly fallback = "prod";
}

const known = (name: "dev" | "prod") => name;

export const observeStage = () =>
  E.runSync(E.provide(E.map(Stage, (stage) => [known(stage.name), stage.shout(), Stage.key, Stage.fallback]), Stage.Default));
