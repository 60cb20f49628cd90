import { openMenuByKeyboard, revealCurrentPage } from "./menu.mjs";
import { unlinkSearchResults } from "./search.mjs";

revealCurrentPage();
openMenuByKeyboard();
unlinkSearchResults();
