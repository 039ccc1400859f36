// Draws the demo's cover image, misty ridges by day and by night, from noise alone: node scripts/app/draw-ridges.mjs
import sharp from 'sharp'

const [WIDTH, HEIGHT, RIDGES] = [1600, 900, 7]
const SCENES = {
  'ridges.webp': { sky: [148, 193, 204], mist: [247, 232, 208], land: [9, 58, 56] },
  'ridges-dark.webp': { sky: [5, 14, 32], mist: [56, 104, 120], land: [2, 12, 16] },
}

const mix = (from, to, share) => from + (to - from) * share
const blend = (from, to, share) => from.map((one, index) => mix(one, to[index], Math.min(1, share)))
const random = (x, y) => Math.abs(Math.sin(x * 127.1 + y * 311.7) * 43_758.5453) % 1

function noise(x, y) {
  const [left, top] = [Math.floor(x), Math.floor(y)]
  const [across, down] = [x - left, y - top].map((share) => share * share * (3 - 2 * share))
  const row = (at) => mix(random(left, at), random(left + 1, at), across)
  return mix(row(top), row(top + 1), down)
}

function roughNoise(x, y, octaves) {
  let sum = 0
  for (let scale = 1; scale < 2 ** octaves; scale *= 2) sum += noise(x * scale, y * scale) / scale / 2
  return sum
}

const crests = Array.from({ length: WIDTH }, (_, x) =>
  Array.from({ length: RIDGES }, (_, ridge) => {
    const height = roughNoise(x / (260 + 50 * ridge) + 9 * ridge, ridge * 7, 8) - 0.5
    return HEIGHT * (0.1 + 0.115 * ridge + height * (0.16 + 0.03 * ridge))
  }),
)

function colorAt(x, y, { sky, mist, land }) {
  const cloud = roughNoise(x / 420, y / 70, 4)
  let color = blend(sky, mist, y / 170 + 0.7 * cloud - 0.25)
  crests[x].forEach((crest, ridge) => {
    if (y < crest) return
    const nearness = (ridge + 1) / RIDGES
    const forest = 0.16 * nearness * noise(x / 5, y / 7)
    const haze = 0.85 * (1 - nearness) ** 1.4 + ((y - crest) / 330) * cloud + forest
    color = blend(color, blend(blend(land, sky, haze), mist, haze ** 2), y - crest)
  })
  return color
}

for (const [name, scene] of Object.entries(SCENES)) {
  const data = Buffer.alloc(WIDTH * HEIGHT * 3)
  for (let at = 0; at < WIDTH * HEIGHT; at++)
    data.set(colorAt(at % WIDTH, Math.floor(at / WIDTH), scene), at * 3)
  await sharp(data, { raw: { width: WIDTH, height: HEIGHT, channels: 3 } })
    .webp({ quality: 78 })
    .toFile(`public/images/${name}`)
}
