packages:
  - packages/*
  - apps/*
  - benchmarks
  - examples/three
  - docs
  - released
  - tools

engineStrict: true

ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - unrs-resolver

# pnpm, tsup, typescript, changesets, vitest, fast-check and commander stay on these majors:
# the next ones need Node 22 or do not work with the others.
catalog:
  "@arethetypeswrong/cli": ^0.18.2
  "@cesium/engine": ^22.0.0
  "@changesets/cli": ^2.31.1
  "@dimforge/rapier3d-compat": ^0.21.0
  "@eslint/js": ^10.0.1
  "@esri/proj-codes": ^3.7.0
  "@gltf-transform/core": ^4.5.1
  "@microsoft/api-extractor": ^7.55.0
  "@noble/hashes": ^2.5.1
  "@tmcw/togeojson": ^7.1.4
  "@types/geojson": ^7946.0.16
  "@types/node": ^20.19.0
  "@types/three": ^0.187.0
  "@valibot/to-json-schema": ^1.8.1
  "@vitest/expect": ^4.1.12
  "@xmldom/xmldom": ^0.9.12
  ajv: ^8.17.1
  assemblyscript: ^0.28.20
  axe-core: ^4.10.0
  bullmq: ^6.7.0
  commander: ^14.0.3
  delatin: ^0.2.0
  esbuild: ^0.27.0
  eslint: ^10.17.0
  eslint-plugin-import-x: ^4.20.3
  fast-check: ^4.11.1
  flatqueue: ^3.1.0
  fastest-levenshtein: ^1.0.16
  fflate: ^0.8.4
  fzstd: ^0.1.1
  geotiff: ^3.0.5
  gl-matrix: ^3.4.4
  globals: ^16.0.0
  gltf-validator: ^2.0.0-dev.3.10
  h5wasm: ^0.10.3
  idb-keyval: ^6.2.1
  image-in-browser: ^3.5.3
  import-meta-resolve: ^4.1.0
  ioredis: ^5.8.0
  jpeg-js: ^0.4.4
  jsonc-parser: ^3.3.1
  knip: ^5.70.0
  # Version 4 fetches a .wasm file, which every bundler would have to be told about.
  lerc: ^3.0.0
  lineclip: ^2.0.0
  maplibre-gl: ^5.0.0
  netcdfjs: ^4.0.0
  pathe: ^2.0.3
  playwright-core: ^1.66.1
  pmtiles: ^4.5.0
  pngjs: ^7.0.0
  prettier: ^3.10.3
  puppeteer-core: ^24.0.0
  publint: ^0.3.15
  simplex-noise: ^4.0.3
  three: ^0.187.0
  three-mesh-bvh: ^0.10.0
  tinypool: ^2.0.0
  tsup: ^8.5.1
  typedoc: ^0.28.15
  typescript: ~6.0.3
  typescript-eslint: ^8.76.0
  valibot: ^1.6.0
  vite: ^8.4.0
  vitest: ^4.1.12

overrides:
  # MapLibre, which the tests run in a browser, asks for this. Later versions need Node 22.
  "@mapbox/jsonlint-lines-primitives": 2.0.2
