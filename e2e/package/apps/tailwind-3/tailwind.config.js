module.exports = {
  content: ['./{src/,}app/**/*.{jsx,tsx}'],
  theme: {
    extend: {
      colors: { background: 'var(--background)', foreground: 'var(--foreground)' },
      fontFamily: { sans: 'var(--font-inter)' },
    },
  },
}
