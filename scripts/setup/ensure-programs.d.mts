/** The path of a program listed in programs.mjs, installed first if need be. Throws if it cannot be had. */
export function requireProgram(name: string): string
