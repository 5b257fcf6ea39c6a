import { register } from "node:module";
import { pathToFileURL } from "node:url";
import { distPath } from "../node/package.js";

register(pathToFileURL(distPath("loader.js")));
