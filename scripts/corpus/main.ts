import { checkBrands } from './brands'
import { checkColors } from './colors'
import { checkThemeFiles } from './theme-files'

const corpus = process.argv[2]
if (!corpus) throw new Error('Usage: npm run corpus -- FOLDER')

let [passed, failed] = [0, 0]
for (const { name, faults } of [...checkThemeFiles(corpus), ...checkColors(corpus), ...checkBrands(corpus)]) {
  console.log(`${faults.length ? 'FAIL' : 'ok  '} ${name}`)
  for (const fault of faults.slice(0, 20)) console.log(`       ${fault}`)
  if (faults.length) failed++
  else passed++
}
console.log(`corpus: ${passed} passed, ${failed} failed`)
process.exitCode = failed ? 1 : 0
