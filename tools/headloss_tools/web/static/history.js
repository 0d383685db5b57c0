// Back and Forward. An entry holds the firmware's route to its screen, and the routes of the entries before it.

const MOST_REMEMBERED = 12;
let isFollowing = false;

history.scrollRestoration = "manual";

// The firmware is at `route`. If it `wentBack` to a screen that is in the history, the history goes back too.
export function arrive(route, wentBack) {
  const here = history.state;
  if (here?.route === route) return;
  if (!here || isFollowing) return history.replaceState({ route, earlier: here?.earlier ?? [] }, "");
  const place = here.earlier.lastIndexOf(route);
  if (!wentBack) history.pushState({ route, earlier: [...here.earlier, here.route].slice(-MOST_REMEMBERED) }, "");
  else if (place >= 0) history.go(place - here.earlier.length);
  else history.replaceState({ ...here, route }, "");
}

// Wherever `action` leads takes the place of this entry.
export function inPlace(action) {
  isFollowing = true;
  try {
    return action();
  } finally {
    isFollowing = false;
  }
}

export function hasEarlier() {
  return Boolean(history.state?.earlier.length);
}

export function routeHere() {
  return history.state?.route;
}
