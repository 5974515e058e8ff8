import * as E from "effect/Effect";

class Stage extends E.Service<Stage>()("Stage", { succeed: { name: "dev" } }) {
  static readonly fallback = "prod";

  // Was a method of the instance.
  shout() {
    return this.name.toUpperCase();
  }
}

const known = (name: "dev" | "prod") => name;

export const observeStage = () =>
  E.runSync(E.provide(E.map(Stage, (stage) => [known(stage.name), stage.shout(), stage._tag, Stage.fallback]), Stage.Default));
