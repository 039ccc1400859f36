export const svg = (content, attributes = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${content}</svg>`

export const SQUARE = '<rect x="20" y="20" width="60" height="60" fill="#e11d48"/>'

/** Pieces that each try to run a script or load from `origin`. */
export const hostilePieces = (origin) => [
  `<script>fetch('${origin}/script')</script>`,
  `<script href="${origin}/script.js"/>`,
  `<h:script xmlns:h="http://www.w3.org/1999/xhtml">fetch('${origin}/html')</h:script>`,
  `<h:img xmlns:h="http://www.w3.org/1999/xhtml" src="${origin}/img"/>`,
  `<foreignObject width="9" height="9"><iframe xmlns="http://www.w3.org/1999/xhtml" src="${origin}/frame"/></foreignObject>`,
  `<svg onload="fetch('${origin}/onload')"/>`,
  `<a href="javascript:fetch('${origin}/link')"><rect width="9" height="9"/></a>`,
  `<image width="9" height="9"><set attributeName="href" to="${origin}/set"/></image>`,
  `<animate attributeName="x" dur="1s" onbegin="fetch('${origin}/begin')"/>`,
  `<image width="9" height="9" href="${origin}/image"/>`,
  `<image width="9" height="9" xmlns:l="http://www.w3.org/1999/xlink" l:href=" ${origin}/prefix"/>`,
  `<image width="9" height="9" href="data:image/png;base64,${btoa(svg(`<image href="${origin}/nested"/>`))}"/>`,
  `<use xlink:href="${origin}/use#a"/>`,
  `<use xml:base="${origin}/base" href="#a"/>`,
  `<filter id="f"><feImage href="${origin}/filter"/></filter><rect width="9" height="9" filter="url(#f)"/>`,
  `<rect width="9" height="9" fill="url(${origin}/fill#a)" cursor="url(${origin}/cursor),auto"/>`,
  `<rect width="9" height="9" mask="u\\72l( '${origin}/escape' )"/>`,
  `<rect width="9" height="9" style="mask:u/**/rl(${origin}/joined)"/>`,
  `<rect width="9" height="9" style="fill:'&#10;;mask:url(${origin}/newline);'"/>`,
  `<style>@import "${origin}/import";</style>`,
  `<style>@\\69mport url(${origin}/import-escape);</style>`,
  `<style>@im<!-- -->port '${origin}/split';</style>`,
  `<style>svg{background:image-set("${origin}/set" 1x)}</style>`,
  `<style>svg{--a:url(${origin}/variable);background:var(--a)}</style>`,
  `<style>@media all{svg{background:URL(${origin}/media)}}</style>`,
  `<style>svg{fill:red;&amp;{background:url(${origin}/nesting)}}</style>`,
  `<style>@font-face{font-family:f;src:url(${origin}/font)}text{font-family:f}</style><text y="9">a</text>`,
]

export const hostileSvg = (origin) =>
  `<?xml-stylesheet href="${origin}/sheet.css"?>${svg(hostilePieces(origin).join('') + SQUARE)}`

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='

/** Written the way each tool writes its files. */
export const TOOL_LOGOS = {
  figma: svg(
    `<g clip-path="url(#clip0_1_2)"><g filter="url(#filter0_d_1_2)"><rect x="10" y="10" width="60" height="60" rx="14" fill="url(#paint0_linear_1_2)"/></g>
    <mask id="mask0" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="80" y="10" width="60" height="60"><circle cx="110" cy="40" r="30" fill="#D9D9D9"/></mask>
    <g mask="url(#mask0)"><path fill-rule="evenodd" clip-rule="evenodd" d="M80 10h60v40H80z" fill="#F59E0B" style="fill:#F59E0B;fill-opacity:1;"/></g>
    <rect x="150" y="10" width="80" height="60" fill="url(#pattern0)"/></g>
    <defs><filter id="filter0_d_1_2" x="0" y="0" width="90" height="90" filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB"><feFlood flood-opacity="0" result="BackgroundImageFix"/><feColorMatrix in="SourceAlpha" type="matrix" values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0.4 0"/><feOffset dy="4"/><feGaussianBlur stdDeviation="2"/><feBlend mode="normal" in2="BackgroundImageFix" result="shadow"/><feBlend mode="normal" in="SourceGraphic" in2="shadow"/></filter>
    <pattern id="pattern0" patternContentUnits="objectBoundingBox" width="1" height="1"><use xlink:href="#image0"/></pattern>
    <linearGradient id="paint0_linear_1_2" x1="10" y1="10" x2="70" y2="70" gradientUnits="userSpaceOnUse"><stop stop-color="#7C3AED"/><stop offset="1" stop-color="#DB2777"/></linearGradient>
    <clipPath id="clip0_1_2"><rect width="200" height="80" fill="white"/></clipPath>
    <image id="image0" width="1" height="1" preserveAspectRatio="none" xlink:href="data:image/png;base64,${PIXEL}"/></defs>`,
    'width="240" height="80" viewBox="0 0 240 80" fill="none"',
  ),
  illustrator: `<?xml version="1.0" encoding="utf-8"?>
<!-- Generator: Adobe Illustrator 27.0.0, SVG Export Plug-In -->
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">
${svg(
  `<style type="text/css"><![CDATA[
    .st0{fill:url(#Dégradé_1_);} /* the mark */
    .st1, g > .st3{clip-path:url("#SVGID_2_");fill:none;stroke:#0F766E !important;stroke-width:8;stroke-miterlimit:10;}
    .st2{font-family:'DejaVu Sans', sans-serif;font-size:28px;}
  ]]></style>
  <switch><foreignObject requiredExtensions="http://ns.adobe.com/AdobeIllustrator/10.0/" width="1" height="1"/><g>
  <radialGradient id="Dégradé_1_" cx="40" cy="40" r="30" gradientTransform="matrix(1 0 0 -1 0 80)" gradientUnits="userSpaceOnUse"><stop offset="0" style="stop-color:#FDE047"/><stop offset="1" style="stop-color:#EA580C"/></radialGradient>
  <circle class="st0" cx="40" cy="40" r="30"/><defs><rect id="SVGID_1_" x="80" width="40" height="80"/></defs>
  <clipPath id="SVGID_2_"><use xlink:href="#SVGID_1_" style="overflow:visible;"/></clipPath><circle class="st1" cx="110" cy="40" r="24"/>
  <text transform="matrix(1 0 0 1 135 50)" class="st2">R &amp; D</text></g></switch>`,
  'version="1.1" x="0px" y="0px" viewBox="0 0 240 80" style="enable-background:new 0 0 240 80;" xml:space="preserve"',
)}`,
  inkscape: svg(
    `<sodipodi:namedview id="base" inkscape:zoom="1.4"/><metadata><title>Drawing</title></metadata>
    <defs><linearGradient id="stops"><stop style="stop-color:#0369a1;stop-opacity:1" offset="0"/><stop style="stop-color:#22d3ee" offset="1"/></linearGradient>
    <linearGradient inkscape:collect="always" xlink:href="#stops" id="placed" x2="60" gradientUnits="userSpaceOnUse"/>
    <marker id="dot" style="overflow:visible" orient="auto"><circle r="2" fill="#be123c"/></marker></defs>
    <g inkscape:label="Layer 1" transform="translate(10,10)"><path id="leaf" style="fill:url(#placed);-inkscape-stroke:none" d="M0 60C0 20 20 0 60 0 60 40 40 60 0 60Z"/>
    <a xlink:href="https://example.test"><use xlink:href="#leaf" transform="matrix(-1,0,0,1,130,0)" style="opacity:0.6"/></a>
    <path style="fill:none;stroke:#000;stroke-width:4;stroke-dasharray:8, 4;marker-end:url(#dot)" d="m145 30h65"/></g>`,
    'width="63.5mm" height="21.166667mm" viewBox="0 0 240 80" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd"',
  ),
}
