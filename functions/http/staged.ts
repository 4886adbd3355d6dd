import { createHandler, type HandlerOptions, type HttpHandler } from "./handler.ts";
import { coverageOf } from "./match.ts";
import type { LoadRoutes } from "./route.ts";

interface Stage {
  readonly covers: ReturnType<typeof coverageOf>;
  readonly handler: HttpHandler;
}

/**
 * A handler that loads its code as requests need it, since a cold start pays for all that it loads. `partFor` names the
 * part of the route table to try for a path. `whole` is all of it, and answers or refuses whatever is left.
 */
export function stagedHandler(
  partFor: (rawPath: string) => LoadRoutes | undefined,
  whole: LoadRoutes,
  options: HandlerOptions,
): HttpHandler {
  const stages = new Map<LoadRoutes, Stage>();
  const stageOf = async (load: LoadRoutes): Promise<Stage> => {
    const routes = await load();
    const stage = { covers: coverageOf(routes), handler: createHandler(routes, options) };
    stages.set(load, stage);
    return stage;
  };
  return async (event, context) => {
    const part = partFor(event.rawPath ?? "");
    const stage = part && (stages.get(part) ?? (await stageOf(part)));
    if (stage?.covers(event.requestContext?.http?.method, event.rawPath)) return stage.handler(event, context);
    return (stages.get(whole) ?? (await stageOf(whole))).handler(event, context);
  };
}
