// Without this file, Turbopack takes the one in the repository's root.
const config = { plugins: {} }

export default config
