// `npm test -- packed`.

import shared from "../ava.config.js";
import { slowFiles } from "./support/suites.js";

export default { ...shared, files: slowFiles };
