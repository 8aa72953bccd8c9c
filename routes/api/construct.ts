import { toolApi } from "../../lib/web/tool_routes.ts";

export const handler = toolApi("construct");
