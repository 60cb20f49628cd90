import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { Cards } from "./cards.jsx";
import { Composer } from "./composer.jsx";
import { Files } from "./files.jsx";
import { Search } from "./search.jsx";

// The server writes them into the bundle.
const translations = TRANSLATIONS;

createRoot(document.querySelector("main")).render(
  <StrictMode>
    <Files />
    <Cards translations={translations} />
    <Search translations={translations} />
    <Composer />
  </StrictMode>,
);
