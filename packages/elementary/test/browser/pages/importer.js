// Lets the test outside this frame import a module into it.
window.importHere = (url) => import(url);
