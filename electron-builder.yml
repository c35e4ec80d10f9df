appId: app.tintype.editor
directories:
  output: release

# Native code cannot read inside an asar.
asarUnpack:
  - '**/*.node'
  - node_modules/sharp/**
  - node_modules/@img/**

# `Alternate` offers Tintype under Open With and on the Dock, and leaves the default app alone.
fileAssociations:
  - { ext: tintype, name: Tintype document, role: Editor, rank: Owner }
  - { ext: [jpg, jpeg], name: JPEG picture, role: Viewer, rank: Alternate }
  - { ext: png, name: PNG picture, role: Viewer, rank: Alternate }
  - { ext: [tif, tiff], name: TIFF picture, role: Viewer, rank: Alternate }
  - { ext: webp, name: WebP picture, role: Viewer, rank: Alternate }

mac:
  entitlements: assets/entitlements.mac.plist
  entitlementsInherit: assets/entitlements.mac.plist
  extendInfo:
    # Without it, Metal refuses to write a GPU trace.
    MetalCaptureEnabled: true
    NSCameraUsageDescription: Tintype uses the camera to take photos, and bursts for stacking.
