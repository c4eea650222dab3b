/** Shows the page that the address names. Every page but a room's starts here. */
import "../ui/theme.js";
import { showInvitation, showNotFound, showSetup, showSignIn } from "./entry-pages.js";
import { showCodeEntry, showJoin } from "./join-pages.js";
import { showLibrary } from "./library.js";
import { showPeople } from "./people.js";

/** @type {[RegExp, (token: string) => unknown][]} */
const PAGES = [
  [/^\/$/, showLibrary],
  [/^\/people$/, showPeople],
  [/^\/sign-in$/, showSignIn],
  [/^\/setup\/([^/]+)$/, showSetup],
  [/^\/invitation\/([^/]+)$/, showInvitation],
  [/^\/join\/?$/, showCodeEntry],
  [/^\/join\/([^/]+)$/, showJoin],
];

const [pattern, show] = PAGES.find(([pattern]) => pattern.test(location.pathname)) ?? [/^/, showNotFound];
show(pattern.exec(location.pathname)?.[1] ?? "");
