import { useEffect, useState } from "preact/hooks";
import { KontraktError } from "../../../shared/core/errors.ts";
import type { Attempt } from "./attempt.ts";

/** The API's response. A refusal is thrown as the rules in the page would throw it. */
export async function fetchApi(route: string): Promise<Response> {
  // The browser may keep a dated answer for minutes, which would outlast an import that the page shows already.
  const response = await fetch(route, { cache: "no-cache" }).catch(() => undefined);
  if (response?.ok) return response;
  const problem = await response?.json().catch(() => undefined);
  if (typeof problem?.detail === "string") throw new KontraktError(problem.code, problem.detail, problem);
  throw new KontraktError("store-unavailable", "The API did not answer. Try again.");
}

/** For what only the store knows. Nothing while it loads, or without a route. */
export function useApi<Answer>(route: string | undefined): Attempt<Answer> | undefined {
  const [loaded, setLoaded] = useState<{ route: string; result: Attempt<Answer> }>();
  useEffect(() => {
    let wanted = true;
    if (route === undefined) return;
    fetchApi(route)
      .then((response) => response.json())
      .then(
        (answer) => ({ answer }),
        (error: Error) => ({ refusal: error.message }),
      )
      .then((result) => wanted && setLoaded({ route, result }));
    return () => {
      wanted = false;
    };
  }, [route]);
  return loaded?.route === route ? loaded?.result : undefined;
}
