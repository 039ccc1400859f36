module.exports = { darkMode: 'class', content: ['./app/**/*.tsx'] }
