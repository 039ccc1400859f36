import { defineConfig } from 'vite'
import { brandFiles, firstPaint } from './plugins.ts'

export default defineConfig({
  appType: 'mpa',
  plugins: [firstPaint(), brandFiles()],
  // The linked package would otherwise bring the repository's copy of React.
  resolve: { dedupe: ['react', 'react-dom'] },
  build: {
    rolldownOptions: { input: ['index.html', 'react.html'].map((page) => `${import.meta.dirname}/${page}`) },
  },
})
