const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/))

export const ELEMENTS = words(`
  svg g defs symbol use switch style title desc image
  path rect circle ellipse line polyline polygon text tspan textPath
  linearGradient radialGradient stop pattern clipPath mask marker filter
  feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
  feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode
  feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence
`)

export const HOLDS_TEXT = words('title desc text tspan textPath')
export const MAY_LINK_WITHIN = words('use textPath linearGradient radialGradient pattern filter feImage')
export const MAY_EMBED = words('image feImage')

/** Attributes that are never read as an address or as code, whatever they hold. */
export const PLAIN_ATTRIBUTES = words(`
  id class role aria-label aria-labelledby aria-hidden xml:space systemLanguage requiredExtensions media
  x y x1 y1 x2 y2 cx cy r rx ry fx fy fr dx dy z width height d points pathLength viewBox preserveAspectRatio
  transform rotate textLength lengthAdjust startOffset method spacing side offset spreadMethod
  gradientUnits gradientTransform patternUnits patternContentUnits patternTransform clipPathUnits
  maskUnits maskContentUnits markerUnits markerWidth markerHeight refX refY orient filterUnits primitiveUnits
  in in2 result mode type values operator k1 k2 k3 k4 stdDeviation edgeMode radius scale
  xChannelSelector yChannelSelector tableValues slope intercept amplitude exponent order kernelMatrix divisor
  bias targetX targetY preserveAlpha kernelUnitLength surfaceScale diffuseConstant specularConstant
  specularExponent azimuth elevation pointsAtX pointsAtY pointsAtZ limitingConeAngle baseFrequency numOctaves
  seed stitchTiles
`)

/** Properties whose `url(#id)` is an element of the same file. */
export const REFERRING_PROPERTIES = words(
  'fill stroke clip-path mask filter marker marker-start marker-mid marker-end',
)

/** As attributes, and in CSS. */
export const PROPERTIES = words(`
  ${[...REFERRING_PROPERTIES].join(' ')}
  color color-scheme opacity display visibility overflow isolation mix-blend-mode paint-order vector-effect mask-type
  background background-color fill-opacity fill-rule clip-rule stroke-width stroke-opacity stroke-linecap
  stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset stop-color stop-opacity flood-color
  flood-opacity lighting-color color-interpolation color-interpolation-filters shape-rendering text-rendering
  image-rendering transform transform-origin transform-box font font-family font-size font-style font-weight
  font-stretch font-variant font-kerning font-feature-settings font-variation-settings letter-spacing
  word-spacing line-height white-space text-anchor text-decoration text-transform dominant-baseline
  alignment-baseline baseline-shift direction unicode-bidi writing-mode
`)

/** CSS functions that take no address. */
export const FUNCTIONS = words(`
  rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark var calc min max clamp
  matrix translate translatex translatey scale scalex scaley rotate skew skewx skewy
  blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia
  inset circle ellipse polygon path linear-gradient radial-gradient
  not is where nth-child nth-last-child nth-of-type nth-last-of-type
`)
