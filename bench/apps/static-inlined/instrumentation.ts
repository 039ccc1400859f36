// Without this file, Turbopack takes the one in the repository's root.
export {}
