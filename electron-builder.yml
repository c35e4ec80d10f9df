appId: app.tintype.editor
artifactName: ${productName}-${version}-${arch}.${ext}
directories:
  output: release
  buildResources: assets

# The addons use N-API, so the build that Node runs is the one that Electron runs.
npmRebuild: false
electronLanguages: [en, en_GB]

files:
  - LICENSE
  - docs/licences.md
  - dist/{core,engine,service,main,preload,renderer}/**
  - shaders/**/*.metal
  - build/Release/tintype_cpu.node
  - native/metal/build/Release/tintype_metal.node
  - '!**/*.{ts,cts,mts,map,h}'
  # Only the command line, the web host and the compiler use these.
  - '!node_modules/{commander,ws,node-addon-api}/**'
  # Of these packages, one build or model is used.
  - '!node_modules/@vladmandic/face-api/{*.md,*.js,{build,demo,dist,src,typedoc,types}/**}'
  - '!node_modules/@vladmandic/face-api/model/{age,face_expression,face_landmark_68_tiny,face_recognition,ssd}*'
  - '!node_modules/@neoanaloglabkk/lensfun-wasm/{README*,{native,scripts,dist/esm,dist/umd,dist/types}/**,dist/assets/*.{js,wasm}}'
  - '!node_modules/@techstark/opencv-js/dist/src/**'
  - '!node_modules/libheif-js/{libheif/**,libheif-wasm/*-bundle.*}'
  - '!node_modules/wasm-vips/lib/vips{.js,-es6.js,-heif.wasm,-resvg.wasm}'
  - '!node_modules/libraw-wasm/dist/{index,worker}.js'
  - '!node_modules/zod/{src,v3}/**'

# Native code cannot read inside an asar.
asarUnpack:
  - '**/*.{node,wasm}'
  - node_modules/sharp/**
  - node_modules/@img/**

electronFuses:
  # Metal's self-test runs this executable as a plain Node.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false

# `Alternate` offers Tintype under Open With and on the Dock, and leaves the default app alone.
fileAssociations:
  - { ext: tintype, name: Tintype document, role: Editor, rank: Owner }
  - { ext: [jpg, jpeg, jpe, jfif], name: JPEG picture, role: Viewer, rank: Alternate }
  - { ext: png, name: PNG picture, role: Viewer, rank: Alternate }
  - { ext: [tif, tiff], name: TIFF picture, role: Viewer, rank: Alternate }
  - { ext: webp, name: WebP picture, role: Viewer, rank: Alternate }
  - { ext: [heic, heif, hif], name: HEIC picture, role: Viewer, rank: Alternate }
  - { ext: avif, name: AVIF picture, role: Viewer, rank: Alternate }
  - { ext: jxl, name: JPEG XL picture, role: Viewer, rank: Alternate }
  - { ext: gif, name: GIF picture, role: Viewer, rank: Alternate }
  - { ext: bmp, name: BMP picture, role: Viewer, rank: Alternate }
  # prettier-ignore
  - { ext: [dng, 3fr, arw, cr2, cr3, crw, dcr, erf, iiq, kdc, mef, mos, mrw, nef, nrw, orf, pef, raf, raw, rw2, rwl, sr2, srf, srw], name: Camera RAW picture, role: Viewer, rank: Alternate }
  # prettier-ignore
  - { ext: [mov, mp4, m4v, 3gp, mkv, webm, avi, mpg, mpeg, mts, m2ts], name: Video clip, role: Viewer, rank: Alternate }

mac:
  category: public.app-category.photography
  minimumSystemVersion: '13.0'
  # Drawn from assets/icon.svg by scripts/packing.
  icon: build/icon.icns
  # scripts/packing/signing.js chooses the identity.
  entitlements: assets/entitlements.mac.plist
  entitlementsInherit: assets/entitlements.mac.plist
  extendInfo:
    NSCameraUsageDescription: Tintype uses the camera to take photos, and bursts for stacking.
