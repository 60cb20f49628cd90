// `npm test -- browser`.

import shared from "../../ava.config.js";

// One file at a time: each starts a browser.
export default { ...shared, files: ["test/browser/**/*.test.ts"], concurrency: 1, serial: true };
