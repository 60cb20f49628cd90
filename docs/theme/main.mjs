import { bindCopyButtons } from "./copy.mjs";
import { revealFocus } from "./focus.mjs";
import { bindMenu, bindThemePicker, revealCurrentPage } from "./menu.mjs";
import { bindSearch } from "./search.mjs";

revealCurrentPage();
revealFocus();
bindMenu();
bindThemePicker();
bindSearch();
bindCopyButtons();
