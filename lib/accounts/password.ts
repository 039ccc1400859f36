export const PASSWORD = { min: 10, max: 128 }
