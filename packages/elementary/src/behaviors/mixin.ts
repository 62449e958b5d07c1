// A behaviour is a function `withName(base)` that gives a subclass of `base`. TypeScript cannot describe the protected
// members of a class that a function makes, so each file also declares `Name`: what a widget may use or override of it.

// TypeScript accepts no other parameter list for a mixin.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Constructor<Instance> = abstract new (...args: any[]) => Instance;
