import { connect, connectionFrom, IMPATIENT } from "../shared/store/connect.ts";
import { Reader } from "../shared/store/reader.ts";
import type { HttpHandler } from "./http/handler.ts";
import { LAMBDA_LOG } from "./http/log.ts";
import { stagedHandler } from "./http/staged.ts";
import { routesFor } from "./routes/lazy.ts";
// The commonest questions. The bundle keeps their code in its first file, which Lambda loads before the first request.
import "./routes/expiries.ts";
import "./routes/hours.ts";
import "./routes/terms.ts";

export const handler: HttpHandler = stagedHandler(
  routesFor,
  async () => (await import("./routes/index.ts")).readRoutes,
  { reader: new Reader(connect(connectionFrom(process.env), IMPATIENT)), logger: LAMBDA_LOG },
);
