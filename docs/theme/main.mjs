import { bindCopyButtons } from "./copy.mjs";
import { bindMenu, bindThemePicker, revealCurrentPage } from "./menu.mjs";
import { bindSearch } from "./search.mjs";

revealCurrentPage();
bindMenu();
bindThemePicker();
bindSearch();
bindCopyButtons();
